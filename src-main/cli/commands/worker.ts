import type { Command } from 'commander';
import { interruptible } from '../interrupt.ts';
import { workersOption } from '../options.ts';
import { tell } from '../terminal.ts';

const REPORT_MS = 10_000;

export function addWorkerCommand(program: Command): void {
  program
    .command('worker')
    .description('fly the runs of campaigns on a queue, until stopped')
    .requiredOption('--queue <url>', 'the Redis server, such as redis://host:6379')
    .addOption(workersOption())
    .action(async ({ queue, workers }: { queue: string; workers?: number }) => {
      const { serveQueue } = await import('../../campaign/serveQueue.ts');
      let flown = 0;
      let toldAt = -Infinity;
      const onFlown = (runs: number): void => {
        flown += runs;
        if (performance.now() - toldAt < REPORT_MS) return;
        toldAt = performance.now();
        tell(`Runs flown so far: ${flown}`);
      };
      await interruptible((signal) => serveQueue(queue, { workers, signal, onNotice: tell, onFlown }));
      tell(`Runs flown in all: ${flown}`);
    });
}
