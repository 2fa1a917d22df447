import type { Command } from 'commander';

export function addEventsCommand(program: Command): void {
  program
    .command('events')
    .description("list a scenario's eclipses, and when its sites and stars can be seen")
    .argument('<scenario>', 'a scenario file (JSON)')
    .option('--json', 'print them as one line of JSON')
    .action(async (path: string, options: { json?: boolean }) => {
      const { printEvents } = await import('../printEvents.ts');
      await printEvents(path, options);
    });
}
