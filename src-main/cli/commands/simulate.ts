import type { Command } from 'commander';
import { withResultOptions, type ResultOptions } from '../options.ts';

export function addSimulateCommand(program: Command): void {
  withResultOptions(program.command('simulate'))
    .description('fly each scenario in closed loop')
    .argument('<scenario...>', 'scenario files (JSON)')
    .action(async (paths: string[], options: ResultOptions) => {
      const { runScenarios } = await import('../runScenarios.ts');
      await runScenarios('simulation', paths, options);
    });
}
