import type { Command } from 'commander';
import { withResultOptions, type ResultOptions } from '../options.ts';

export function addPlanCommand(program: Command): void {
  withResultOptions(program.command('plan'))
    .description('plan the manoeuvre of each scenario')
    .argument('<scenario...>', 'scenario files (JSON)')
    .option('--shortest', 'find the shortest feasible manoeuvre that ends on the goal')
    .action(async (paths: string[], options: ResultOptions & { shortest?: boolean }) => {
      const { runScenarios } = await import('../runScenarios.ts');
      await runScenarios('plan', paths, options);
    });
}
