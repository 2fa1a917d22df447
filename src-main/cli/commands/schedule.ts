import type { Command } from 'commander';
import { workersOption } from '../options.ts';
import type { ScheduleOptions } from '../scheduleFile.ts';
import { withRunner } from '../withRunner.ts';

export function addScheduleCommand(program: Command): void {
  program
    .command('schedule')
    .description("choose which of a scenario's activities to do, and when")
    .argument('<scenario>', 'a scenario file (JSON) with activities')
    .option('--out <file>', 'write the scenario here, with goals in place of its activities')
    .option('--json', 'print the schedule as one line of JSON')
    .option('--no-verify', 'trust the estimates of the turns, and do not plan the schedule to check it')
    .addOption(workersOption())
    .action((path: string, options: ScheduleOptions) =>
      withRunner(options, async (runner) => (await import('../scheduleFile.ts')).scheduleFile(path, options, runner)),
    );
}
