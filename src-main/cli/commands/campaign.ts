import { Option, type Command } from 'commander';
import { wholeNumber, withCodeOptions, withPlanOptions, withResultOptions, workersOption } from '../options.ts';
import type { CampaignCommandOptions } from '../runCampaignFile.ts';

export function addCampaignCommand(program: Command): void {
  withCodeOptions(withPlanOptions(withResultOptions(program.command('campaign'))))
    .description('fly a Monte Carlo campaign; with --project, an unfinished one resumes')
    .argument('<scenario>', 'a scenario file (JSON)')
    .option('--runs <n>', "how many runs, in place of the scenario's number", wholeNumber(1))
    .option('--seed <n>', "the campaign's seed, in place of the scenario's", wholeNumber(0))
    .option('--table <file>', 'take the runs from a table of initial conditions (CSV or JSON)')
    .addOption(workersOption().conflicts('queue'))
    .addOption(
      new Option(
        '--queue <url>',
        'hand the runs to `slewbench worker` processes through Redis, such as redis://host:6379',
      ).conflicts(['controller', 'estimator']),
    )
    .action(async (path: string, options: CampaignCommandOptions) => {
      const { runCampaignFile } = await import('../runCampaignFile.ts');
      await runCampaignFile(path, options);
    });
}
