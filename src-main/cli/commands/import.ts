import type { Command } from 'commander';
import type { ImportOptions } from '../mergeIntoScenario.ts';
import { numberFrom } from '../numberFrom.ts';
import { withReadingOptions } from '../readingOptions.ts';

export function addImportCommand(program: Command): void {
  const command = program
    .command('import')
    .description('say what files hold, or put them into a scenario or a project')
    .argument(
      '<file...>',
      'an orbit, attitudes, telemetry, sites, a CAD report, a scenario, a run folder or a project; - is standard input',
    )
    .option('--scenario <file>', 'the scenario that takes the data; its file is not changed')
    .option('--object <name>', 'the name or catalogue number of the object, if a file holds several')
    .option('--move-start', 'start the scenario when the data does')
    .option('--follow', 'make following the attitude history the only goal')
    .option('--crop', "of a long table, keep only the rows near the scenario's time")
    .option('--out <file>', 'write the scenario here instead of to standard output')
    .option('--overwrite', 'replace the file of --out if it exists')
    .option('--project <file>', 'add the scenarios and runs to this project, or make it')
    .option('--json', 'describe each file in a line of JSON')
    .option('--telemetry', 'add the tables to --project as one run of --scenario, even if they hold only an attitude')
    .optionsGroup('For a list of sites, where a row does not say:')
    .option('--axis <name>', "the spacecraft's axis that points at them")
    .option('--duration <s>', 'how long each is held (default: its whole access window)', numberFrom(1e-3, 1e7))
    .option('--min-elevation <deg>', 'how high the spacecraft must stand', numberFrom(0, 90))
    .option('--min-sun-elevation <deg>', 'how high the Sun must stand', numberFrom(-90, 90))
    .option(
      '--error <deg>',
      "the pointing error that is required (default: the scenario's tolerance)",
      numberFrom(1e-9, 180),
    );
  withReadingOptions(command).action(async (paths: string[], options: ImportOptions) => {
    const { importFiles } = await import('../importFiles.ts');
    await importFiles(paths, options);
  });
}
