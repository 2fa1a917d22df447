import { Option, type Command } from 'commander';
import { existsSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import type { AemVersion } from '../../../src-core/writers/ccsds.ts';
import { runFolderName } from '../../../src-core/runFolder/runFolderName.ts';
import { EXPORT_DESCRIPTIONS, EXPORT_FORMATS, type ExportFormat } from '../../../src-core/writers/exportFormats.ts';
import { gainsInTheWay } from '../../../src-core/writers/exportOptions.ts';
import { scenarioNameOf, withPresentName } from '../../../src-core/writers/scenarioNameOf.ts';
import { InputError } from '../../../src-core/input/InputError.ts';
import { chosenRunIds } from '../chosenRunIds.ts';
import { idList, wholeNumber } from '../options.ts';
import { tell, warn } from '../terminal.ts';

interface Options {
  readonly format: ExportFormat;
  readonly out?: string;
  readonly run?: number[];
  readonly parent?: string;
  readonly timestamp: boolean;
  readonly compress: boolean;
  readonly aemVersion?: AemVersion;
  readonly overwrite?: boolean;
}

function checkOptions({ format, out, parent, timestamp, compress, aemVersion }: Options): void {
  if (format !== 'aem' && aemVersion) throw new InputError('--aem-version is for --format aem.');
  const namesFolder = parent !== undefined || !timestamp;
  if (format !== 'folder' && (namesFolder || !compress)) {
    throw new InputError('--parent, --no-timestamp and --no-compress are for --format folder.');
  }
  if (format !== 'folder' && out === undefined) throw new InputError('Say where to write it with --out PATH.');
  if (out !== undefined && namesFolder) {
    throw new InputError('--out is the exact path, so it cannot go with --parent or --no-timestamp.');
  }
}

async function isGainTable(path: string): Promise<boolean> {
  const heading = 'utc,t_s,k_';
  const file = await open(path).catch(() => null);
  const start = await file
    ?.read(Buffer.alloc(heading.length))
    .catch(() => null)
    .finally(() => file.close());
  return start?.buffer.toString() === heading;
}

async function exportFrom(projectPath: string, options: Options): Promise<void> {
  checkOptions(options);
  const { format, out, parent = 'output', timestamp, compress, aemVersion } = options;
  const { withProject } = await import('../../storage/withProject.ts');
  const { exportRuns, gainsPathBeside } = await import('../../files/exportRuns.ts');
  // The gains of an earlier export go with the commands that they belong to. Any other file of that name stays.
  const overwriteGains =
    options.overwrite ||
    (format === 'commands' && out !== undefined && existsSync(out) && (await isGainTable(gainsPathBeside(out))));
  const { paths, warnings } = await withProject(projectPath, (project) => {
    const runIds = chosenRunIds(project, options.run);
    const run = project.runInfo(runIds[0]);
    const name = scenarioNameOf(withPresentName(run, project.scenario(run.scenarioId).document));
    const path = out ?? join(parent, runFolderName(name, timestamp ? new Date() : undefined));
    return exportRuns(project, { runIds, format, path, overwrite: true, overwriteGains, compress, aemVersion });
  }).catch((error: unknown) => {
    const message = gainsInTheWay(error);
    throw message ? new InputError(`${message} Choose another name, or replace it with --overwrite.`) : error;
  });
  for (const warning of warnings) warn(warning);
  for (const path of paths) tell(`Wrote ${path}`);
}

export function addExportCommand(program: Command): void {
  const formats = EXPORT_FORMATS.map((id) => `  ${id.padEnd(10)}${EXPORT_DESCRIPTIONS[id].help}`);
  program
    .command('export')
    .description('write a run for another tool, or as a report')
    .argument('<project>', 'a project file (.slew)')
    .addOption(new Option('--format <format>', 'see below').choices(EXPORT_FORMATS).makeOptionMandatory())
    .option('--out <path>', 'the file to write, or the folder to make')
    .option('--run <id>', 'the latest by default; a report compares several, as in --run 2,5', idList)
    .option('--overwrite', 'commands: replace any file that has the name of the table of gains')
    .option('--aem-version <n>', 'aem: 1 or 2, the issue of the standard (default: 1)', wholeNumber(1, 2))
    .option('--parent <dir>', 'folder: with no --out, make <dir>/<name>_YYYYMMDD_HHMMSS (default: output)')
    .option('--no-timestamp', 'folder: leave the time out of its name')
    .option('--no-compress', 'folder: store the arrays as they are')
    .addHelpText('after', `\nFormats:\n${formats.join('\n')}`)
    .action(exportFrom);
}
