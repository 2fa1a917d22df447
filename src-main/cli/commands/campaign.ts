import type { Command } from 'commander';
import { wholeNumber, withPlanOptions, withResultOptions, workersOption } from '../options.ts';
import type { CampaignCommandOptions } from '../runCampaignFile.ts';

export function addCampaignCommand(program: Command): void {
  withPlanOptions(withResultOptions(program.command('campaign')))
    .description('fly a Monte Carlo campaign; with --project, an unfinished one resumes')
    .argument('<scenario>', 'a scenario file (JSON)')
    .option('--runs <n>', "how many runs, in place of the scenario's number", wholeNumber(1))
    .option('--seed <n>', "the campaign's seed, in place of the scenario's", wholeNumber(0))
    .option('--table <file>', 'take the runs from a table of initial conditions (CSV or JSON)')
    .addOption(workersOption().conflicts('queue'))
    .option('--queue <url>', 'hand the runs to `slewbench worker` processes through Redis, such as redis://host:6379')
    .action(async (path: string, options: CampaignCommandOptions) => {
      const { runCampaignFile } = await import('../runCampaignFile.ts');
      await runCampaignFile(path, options);
    });
}
