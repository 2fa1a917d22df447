import type { Command } from 'commander';
import { withCodeOptions, withPlanOptions, withResultOptions, workersOption } from '../options.ts';
import type { ScenarioOptions } from '../runScenarios.ts';
import { withRunner } from '../withRunner.ts';

export function addSimulateCommand(program: Command): void {
  withCodeOptions(withPlanOptions(withResultOptions(program.command('simulate'))))
    .description('fly each scenario in closed loop')
    .argument('<scenario...>', 'scenario files (JSON)')
    .addOption(workersOption())
    .action((paths: string[], options: ScenarioOptions) =>
      withRunner(options, async (runner) =>
        (await import('../runScenarios.ts')).runScenarios('simulation', paths, options, runner),
      ),
    );
}
