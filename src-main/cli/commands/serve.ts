import type { Command } from 'commander';
import { wholeNumber } from '../options.ts';
import { printLine, tell } from '../terminal.ts';

export async function serveUntilStopped(project?: string, port?: number): Promise<void> {
  const { serve } = await import('../../browser/serve.ts');
  const server = await serve({ project, port });
  // The handlers stay, so that a second signal cannot cut the closing short.
  const stopped = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
  printLine(server.url);
  tell('Open that address in a browser on this machine. Ctrl-C stops the server.');
  await stopped;
  await server.close();
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('open the workbench in a browser; prints its address')
    .argument('[project]', 'a project file (.slew)')
    .option('--port <n>', 'the port on 127.0.0.1; a free one by default', wholeNumber(0, 65535))
    .action((project: string | undefined, { port }: { port?: number }) => serveUntilStopped(project, port));
}
