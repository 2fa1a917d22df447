import type { Command } from 'commander';
import type { EstimateOptions } from '../estimateLog.ts';

export function addEstimateCommand(program: Command): void {
  program
    .command('estimate')
    .description("run the scenario's attitude estimator over a log of sensor readings")
    .argument('<scenario>', 'a scenario file (JSON) that lists the sensors')
    .argument('<log>', 'the readings (CSV), from a simulation or from flight')
    .option('--json', 'print a line of JSON')
    .option('--csv <dir>', "write <dir>/<the log's stem>.csv")
    .option('--project <file>', 'add the run to this project, or make it')
    .option('--estimator <file>', 'run the estimator that this TypeScript or JavaScript module makes')
    .action(async (scenario: string, log: string, options: EstimateOptions) => {
      const { estimateLog } = await import('../estimateLog.ts');
      await estimateLog(scenario, log, options);
    });
}
