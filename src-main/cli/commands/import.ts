import type { Command } from 'commander';
import type { ImportOptions } from '../importFiles.ts';

export function addImportCommand(program: Command): void {
  program
    .command('import')
    .description('say what files hold, or put them into a scenario or a project')
    .argument('<file...>', 'TLE, OMM, OPM, OEM, AEM, CSV, scenario, run folder or project; - is standard input')
    .option('--scenario <file>', 'the scenario that takes the orbit, attitude history or table; it is not changed')
    .option('--object <name>', 'the name or catalogue number of the object, if a file holds several')
    .option('--move-start', 'start the scenario when the data does')
    .option('--follow', 'make following the attitude history the only goal')
    .option('--crop', "of a long table, keep only the rows near the scenario's time")
    .option('--out <file>', 'write the scenario here instead of to standard output')
    .option('--overwrite', 'replace the file of --out if it exists')
    .option('--project <file>', 'add the scenarios and runs to this project, or make it')
    .option('--json', 'describe each file in a line of JSON')
    .action(async (paths: string[], options: ImportOptions) => {
      const { importFiles } = await import('../importFiles.ts');
      await importFiles(paths, options);
    });
}
