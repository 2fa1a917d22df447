import { Option, type Command } from 'commander';
import { existsSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import type { AemVersion } from '../../../src-core/writers/ccsds.ts';
import { runFolderName } from '../../../src-core/runFolder/runFolderName.ts';
import {
  EXPORT_DESCRIPTIONS,
  EXPORT_FORMATS,
  SHORTEST_TABLE_STEP,
  UPLINK_TOLERANCE_DEG,
  type ExportFormat,
} from '../../../src-core/writers/exportFormats.ts';
import { InputError } from '../../../src-core/input/InputError.ts';
import { chosenRunIds } from '../chosenRunIds.ts';
import { numberFrom } from '../numberFrom.ts';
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
  readonly tolerance?: number;
  readonly step?: number;
}

function checkOptions({ format, out, parent, timestamp, compress, aemVersion, tolerance, step }: Options): void {
  if (format !== 'uplink' && tolerance) throw new InputError('--tolerance is for --format uplink.');
  if (format !== 'commands' && step) throw new InputError('--step is for --format commands.');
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
  const { gainsInTheWay } = await import('../../../src-core/writers/exportOptions.ts');
  const { scenarioNameOf, withPresentName } = await import('../../../src-core/writers/scenarioNameOf.ts');
  const { withProject } = await import('../../storage/withProject.ts');
  const { exportRuns, gainsPathBeside } = await import('../../files/exportRuns.ts');
  // The gains of an earlier export go with the commands that they belong to. Any other file of that name stays.
  const overwriteGains =
    options.overwrite ||
    (format === 'commands' && out !== undefined && existsSync(out) && (await isGainTable(gainsPathBeside(out))));
  const { paths, warnings, note } = await withProject(projectPath, (project) => {
    const runIds = chosenRunIds(project, options.run);
    const run = project.runInfo(runIds[0]);
    const name = scenarioNameOf(withPresentName(run, project.scenario(run.scenarioId).document));
    const path = out ?? join(parent, runFolderName(name, timestamp ? new Date() : undefined));
    return exportRuns(project, {
      runIds,
      format,
      path,
      overwrite: true,
      overwriteGains,
      compress,
      aemVersion,
      toleranceDeg: options.tolerance,
      stepSeconds: options.step,
    });
  }).catch((error: unknown) => {
    const message = gainsInTheWay(error);
    throw message ? new InputError(`${message} Choose another name, or replace it with --overwrite.`) : error;
  });
  for (const warning of warnings) warn(warning);
  if (note) tell(note, 'good');
  for (const path of paths) tell(`Wrote ${path}`);
}

export function addExportCommand(program: Command): void {
  const { least, usual, most } = UPLINK_TOLERANCE_DEG;
  const formats = EXPORT_FORMATS.map((id) => `  ${id.padEnd(10)}${EXPORT_DESCRIPTIONS[id].help}`);
  program
    .command('export')
    .description('write a run for another tool, or as a report')
    .argument('<project>', 'a project file (.slew)')
    .addOption(new Option('--format <format>', 'see below').choices(EXPORT_FORMATS).makeOptionMandatory())
    .option('--out <path>', 'the file to write, or the folder to make')
    .option('--run <id>', 'the latest by default; a report compares several, as in --run 2,5', idList)
    .option(
      '--tolerance <deg>',
      `uplink: the largest error of the fitted attitude (default: ${usual})`,
      numberFrom(least, most),
    )
    .option(
      '--step <s>',
      "commands: the time between rows (default: the run's own times)",
      numberFrom(SHORTEST_TABLE_STEP, 1e7),
    )
    .option('--overwrite', 'commands: replace any file that has the name of the table of gains')
    .option('--aem-version <n>', 'aem: 1 or 2, the issue of the standard (default: 1)', wholeNumber(1, 2))
    .option('--parent <dir>', 'folder: with no --out, make <dir>/<name>_YYYYMMDD_HHMMSS (default: output)')
    .option('--no-timestamp', 'folder: leave the time out of its name')
    .option('--no-compress', 'folder: store the arrays as they are')
    .addHelpText('after', `\nFormats:\n${formats.join('\n')}`)
    .action(exportFrom);
}
