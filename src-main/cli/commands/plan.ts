import type { Command } from 'commander';
import { withResultOptions, workersOption } from '../options.ts';
import type { ScenarioOptions } from '../runScenarios.ts';
import { withRunner } from '../withRunner.ts';

export function addPlanCommand(program: Command): void {
  withResultOptions(program.command('plan'))
    .description('plan the manoeuvres of each scenario')
    .argument('<scenario...>', 'scenario files (JSON)')
    .option('--shortest', 'find the shortest feasible manoeuvre that ends on the goal')
    .addOption(workersOption())
    .action((paths: string[], options: ScenarioOptions) =>
      withRunner(options, async (runner) =>
        (await import('../runScenarios.ts')).runScenarios('plan', paths, options, runner),
      ),
    );
}
