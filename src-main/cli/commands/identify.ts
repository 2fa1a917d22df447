import type { Command } from 'commander';
import { CHOICE_KEYS } from '../../../src-core/readers/tables/choices.ts';
import type { IdentifyOptions } from '../identifyFromFiles.ts';
import { withReadingOptions } from '../readingOptions.ts';

const OF_TELEMETRY = CHOICE_KEYS.filter((key) => !['frame', 'lengthUnit', 'products'].includes(key));

export function addIdentifyCommand(program: Command): void {
  const command = program
    .command('identify')
    .description("fit a scenario's inertia, wheels and residual dipole to flight telemetry")
    .argument('<scenario>', 'a scenario file (JSON), which gives the first guess')
    .argument('<file...>', 'tables of body rates, wheel speeds, commands and attitudes, or a folder of them')
    .option('--json', 'print the fit as one line of JSON')
    .option('--out <file>', 'write the scenario with the fitted values')
    .option('--dispersions', "with --out: also make each fitted value's uncertainty a dispersion of the campaign")
    .option('--object <name>', 'the spacecraft, if a table has rows of several');
  withReadingOptions(command, OF_TELEMETRY).action(
    async (scenario: string, paths: string[], options: IdentifyOptions) => {
      const { identifyFromFiles } = await import('../identifyFromFiles.ts');
      await identifyFromFiles(scenario, paths, options);
    },
  );
}
