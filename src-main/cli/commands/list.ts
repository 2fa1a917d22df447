import type { Command } from 'commander';

export function addListCommand(program: Command): void {
  program
    .command('list')
    .description("list a project's runs")
    .argument('<project>', 'a project file (.slew)')
    .option('--json', 'print a line of JSON for each run')
    .action(async (path: string, options: { json?: boolean }) =>
      (await import('../listRuns.ts')).listRuns(path, options),
    );
}
