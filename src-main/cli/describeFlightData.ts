import { chooseOrbit } from '../../src-core/readers/chooseOrbit.ts';
import { describeAttitude, describeOrbit, type Facts } from '../../src-core/readers/describeEntry.ts';
import type { RecognisedData } from '../../src-core/readers/recogniseFile.ts';
import { printJson, printLine, printTable, warn } from './terminal.ts';

function printFacts(heading: string, facts: Facts): void {
  printLine(heading, 'strong');
  for (const [label, text] of facts) printLine(`  ${label.padEnd(12)} ${text}`);
}

/** Says what a file of orbits or attitudes holds. The JSON has the data as a scenario would store it. */
export function describeFlightData(
  path: string,
  data: RecognisedData,
  options: { object?: string; json?: boolean },
): void {
  const { format, attitude } = data;
  const entries = options.object === undefined ? data.orbits : [chooseOrbit(data.orbits, options.object)];
  for (const entry of entries) for (const problem of entry.orbit ? entry.warnings : entry.errors) warn(problem, path);
  for (const problem of attitude?.warnings ?? []) warn(problem, path);
  const readable = entries.filter((entry) => entry.orbit !== undefined);

  if (options.json) {
    const objects = readable.map(({ name, catalogueNumber = null, epoch, orbit }) => ({
      name,
      catalogue_number: catalogueNumber,
      epoch,
      orbit,
    }));
    const history = attitude && { name: attitude.name, ...attitude.history };
    return printJson({ kind: 'flight_data', format, objects, attitude_history: history ?? null });
  }
  if (readable.length === 1) printFacts(`${readable[0].name}: an orbit, as ${format}`, describeOrbit(readable[0]));
  if (readable.length > 1) {
    printLine(`${readable.length} orbits, as ${format}`, 'strong');
    const rows = readable.map(({ name, catalogueNumber = '', epoch }) => [name, String(catalogueNumber), epoch]);
    printTable([['Object', 'Number', 'Epoch'], ...rows], [1], '  ');
  }
  if (attitude) printFacts(`${attitude.name}: an attitude history, as ${format}`, describeAttitude(attitude));
}
