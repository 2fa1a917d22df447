import { Option, type Command } from 'commander';
import { wholeNumber, withResultOptions } from '../options.ts';
import type { CampaignCommandOptions } from '../runCampaignFile.ts';

/** The same limit as the window's, without loading the schemas to print the help. */
export const workersOption = (help: string): Option => new Option('--workers <n>', help).argParser(wholeNumber(1, 256));

export function addCampaignCommand(program: Command): void {
  withResultOptions(program.command('campaign'))
    .description('fly a Monte Carlo campaign; with --project, an unfinished one resumes')
    .argument('<scenario>', 'a scenario file (JSON)')
    .option('--runs <n>', "how many runs, in place of the scenario's number", wholeNumber(1))
    .option('--seed <n>', "the campaign's seed, in place of the scenario's", wholeNumber(0))
    .option('--table <file>', 'take the runs from a table of initial conditions (CSV or JSON)')
    .addOption(workersOption('threads on this machine (default: one for each core)').conflicts('queue'))
    .option('--queue <url>', 'hand the runs to `slewbench worker` processes through Redis, such as redis://host:6379')
    .action(async (path: string, options: CampaignCommandOptions) => {
      const { runCampaignFile } = await import('../runCampaignFile.ts');
      await runCampaignFile(path, options);
    });
}
