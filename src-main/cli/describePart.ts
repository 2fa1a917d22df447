import { chooseOrbit } from '../../src-core/readers/chooseOrbit.ts';
import { describeAttitude, describeOrbit, type Facts } from '../../src-core/readers/describeEntry.ts';
import { describeChannels, describeSettled } from '../../src-core/readers/describeImport.ts';
import { inertiaOf, type MassProperties, type ProductSign } from '../../src-core/readers/readMassProperties.ts';
import type { Recognised, RecognisedData } from '../../src-core/readers/recogniseFile.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import { countOf } from '../../src-core/math/countOf.ts';
import { formatNumber } from '../../src-core/math/formatQuantity.ts';
import { optionFor, type ReadingOptions } from './readingOptions.ts';
import { printJson, printLine, printTable, tell, warn } from './terminal.ts';

function printFacts(heading: string, facts: Facts): void {
  printLine(heading, 'strong');
  for (const [label, text] of facts) printLine(`  ${label.padEnd(12)} ${text}`);
}

function describeFlightData(path: string, data: RecognisedData, options: { object?: string; json?: boolean }): void {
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

type Part = Exclude<Recognised, { kind: 'scenario' | 'project' | 'runFolder' }>;

/** It goes into a scenario, or under one. */
export function isPart(found: Recognised): found is Part {
  return found.kind !== 'scenario' && found.kind !== 'project' && found.kind !== 'runFolder';
}

export function productSign({ products, line }: MassProperties, options: ReadingOptions): ProductSign {
  const sign = options.products ?? products;
  if (sign) return sign;
  throw new InputError({
    line,
    message: `the report does not show the sign of its products of inertia; ${optionFor('products')}`,
  });
}

function describeContents(path: string, found: Part, options: ReadingOptions & { json?: boolean }): void {
  const { json } = options;
  switch (found.kind) {
    case 'flightData':
      return describeFlightData(path, found, options);
    case 'conditions': {
      const { table } = found;
      if (json) return printJson({ kind: 'conditions', table });
      return printLine(`${table.rows.length} rows of conditions for a campaign: ${table.columns.join(', ')}`);
    }
    case 'sites':
      return json
        ? printJson({ kind: 'sites', sites: found.sites })
        : printLine(`${path}: a list of ${countOf(found.sites.length, 'site')}`, 'strong');
    case 'telemetry': {
      const channels = found.channels.map(({ id, epoch, t }) => ({
        signal: id,
        start: epoch,
        duration_s: t.at(-1),
        rows: t.length,
      }));
      return json
        ? printJson({ kind: 'telemetry', channels })
        : printLine(`${path}: telemetry of ${describeChannels(found).join(', ')}`, 'strong');
    }
    case 'massProperties': {
      const inertia = inertiaOf(found.report, productSign(found.report, options));
      if (json)
        return printJson({ kind: 'mass_properties', mass_kg: found.report.mass ?? null, inertia_kg_m2: inertia });
      printLine(`${path}: mass properties, in ${found.report.unit}`, 'strong');
      return printTable(
        [
          ['kg·m²', 'x', 'y', 'z'],
          ...inertia.map((row, i) => ['xyz'[i], ...row.map((value) => formatNumber(value, 6))]),
        ],
        [1, 2, 3],
        '  ',
      );
    }
  }
}

/** Says what a file holds. The JSON has the data as a scenario would store it. */
export function describePart(path: string, found: Part, options: ReadingOptions & { json?: boolean }): void {
  describeContents(path, found, options);
  const settled = 'reading' in found && found.reading && describeSettled(found.reading);
  if (settled) tell(`${path}: ${settled}.`);
  if (found.leftOut?.length) tell(`${path}: Left out ${found.leftOut.join('; ')}.`);
}
