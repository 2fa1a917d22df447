import { START_COLUMN } from '../campaign/columns.ts';
import { InputError, type Problem } from '../input/InputError.ts';
import { isJsonObject, parsePath } from '../input/json.ts';
import { quote } from '../input/quote.ts';
import type { ConditionsTable } from '../scenario/campaignSchema.ts';
import { scenarioSchema } from '../scenario/scenarioSchema.ts';
import { channelsOfHistory, type TelemetryFile } from '../telemetry/Channel.ts';
import type { Instant } from '../time/Instant.ts';
import type { Message } from './ccsds/Message.ts';
import { looksLikeKvn, readKvn } from './ccsds/readKvn.ts';
import { readMessages } from './ccsds/readMessages.ts';
import { isOmmJson, isOmmTable, readOmmJson, readOmmTable } from './ccsds/readOmm.ts';
import { readXml } from './ccsds/readXml.ts';
import { readDecoded, SQLITE_SIGNATURE, startsWithBytes } from './decodeText.ts';
import type { FlightData } from './FlightData.ts';
import { conditionsIn, readConditions } from './readConditions.ts';
import { readJson } from './readJson.ts';
import { looksLikeMassProperties, readMassProperties, type MassProperties } from './readMassProperties.ts';
import { scenarioIn, type ScenarioFile } from './readScenarioText.ts';
import { isSiteTable, readSites, type Site } from './readSites.ts';
import { readTable } from './readTable.ts';
import { looksLikeTle, readTleFile } from './readTleFile.ts';
import type { Account } from './series.ts';
import type { Table } from './Table.ts';
import type { TableChoices } from './tables/choices.ts';
import { isGmatReport } from './tables/columnSets.ts';
import { readHistoryTable } from './tables/readHistoryTable.ts';
import { Reading, UnreadTable, type TableReading } from './tables/Reading.ts';
import { readTelemetryTable } from './tables/readTelemetryTable.ts';
import { hasTimes } from './tables/timeColumns.ts';
import { TimedTable } from './tables/TimedTable.ts';
import { looksLikeCzml, readCzml } from './tools/readCzml.ts';
import { looksLikeHorizons, readHorizons } from './tools/readHorizons.ts';
import { looksLikeItc, readItc } from './tools/readItc.ts';
import { looksLikeSp3, readSp3 } from './tools/readSp3.ts';
import { looksLikeStk, readStk } from './tools/readStk.ts';
import { looksLikeUplink, readUplink } from './tools/readUplink.ts';

type Contents =
  | { readonly kind: 'scenario'; readonly file: ScenarioFile }
  | ({ readonly kind: 'flightData'; readonly format: string; readonly reading?: TableReading } & FlightData)
  | ({ readonly kind: 'telemetry'; readonly reading: TableReading } & TelemetryFile)
  | { readonly kind: 'massProperties'; readonly report: MassProperties }
  | { readonly kind: 'sites'; readonly sites: readonly Site[] }
  | { readonly kind: 'conditions'; readonly table: ConditionsTable }
  /** These two are opened by their path, not from their bytes. */
  | { readonly kind: 'project' }
  | { readonly kind: 'runFolder' };

export type Recognised = Contents & {
  readonly warnings: readonly Problem[];
  /** What the file holds besides, in words. */
  readonly leftOut?: readonly string[];
};
export type RecognisedData = Extract<Recognised, { kind: 'flightData' }>;

export type RecognisedTelemetry = Extract<Recognised, { kind: 'telemetry' }>;

export interface ReadOptions extends TableChoices {
  /** Read a table of times as telemetry, even if it has an orbit or an attitude. */
  readonly asTelemetry?: boolean;
}

/** One file while it is read. */
interface Source extends Account {
  readonly name: string;
  readonly start: Instant | undefined;
  readonly options: ReadOptions;
}

export const SIGNATURE_BYTES = 330;
/** How much of a text shows what it is. */
const HEAD = 20_000;
const ERRORS_SHOWN = 5;
const UNKNOWN =
  'this is not a scenario, an orbit or attitude file of a known format, a mass-properties report, or a table with a row of column names';

/** Takes no account of leading comments. */
function looksLikeJson(head: string): boolean {
  const first = head.split('\n').find((line) => !/^\s*(#|\/\/|$)/.test(line)) ?? '';
  return /^\s*(\{|\/\*|\[\s*([{["\]]|$))/.test(first);
}

function fromMessages(messages: readonly Message[], notation: string, source: Source): Contents {
  const data = readMessages(messages, source);
  return {
    kind: 'flightData',
    format: `${[...new Set(messages.map(({ kind }) => kind))].join(', ')} (${notation})`,
    ...data,
  };
}

/** Any table could be taken for a campaign's conditions, so its columns must at least lead into a scenario. */
function asConditions(table: ConditionsTable): Contents {
  const isField = (column: string): boolean => Object.hasOwn(scenarioSchema.shape, parsePath(column)[0]);
  const stranger = table.columns.find((column) => column !== START_COLUMN && !isField(column));
  if (stranger === undefined) return { kind: 'conditions', table };
  throw new InputError(
    `this table has no column of times (utc or t_s), so it was taken for a campaign's conditions; but ${quote(stranger)} is not a field of a scenario`,
  );
}

function fromJson(text: string, bytes: Uint8Array): Contents {
  const json = readJson(text);
  if (isOmmJson(json)) return { kind: 'flightData', format: 'OMM (JSON)', orbits: readOmmJson(json) };
  if (!isJsonObject(json.value) || 'columns' in json.value) return asConditions(readConditions(bytes));
  if (Array.isArray(json.value.items) && 'directory' in json.value) return { kind: 'runFolder' };
  return { kind: 'scenario', file: scenarioIn(json) };
}

const stemOf = (name: string): string => name.replace(/\.\w{1,4}$/, '');

/** A table of times that has no orbit and no attitude may still be telemetry. */
function fromTimedTable(table: Table, source: Source): Contents {
  const { name, start, options } = source;
  const read = <Result>(reader: (timed: TimedTable) => Result): { result: Result; reading: TableReading } => {
    const reading = new Reading(table, options);
    const { leftOut, ...done } = reading.of(() => ({ result: reader(new TimedTable(reading, stemOf(name), start)) }));
    if (done.result) {
      source.leftOut.push(...leftOut);
      source.warnings.push(...reading.warnings);
    }
    return done;
  };
  const history = options.asTelemetry ? undefined : read(readHistoryTable);
  if (history?.result) return { kind: 'flightData', format: 'CSV', ...history.result, reading: history.reading };
  const { result: channels, reading } = read(readTelemetryTable);
  return { kind: 'telemetry', name, channels, reading };
}

function fromTable(text: string, source: Source): Contents {
  const table = readTable(text, UNKNOWN);
  if (isOmmTable(table)) return { kind: 'flightData', format: 'OMM (CSV)', orbits: readOmmTable(table) };
  const isTimed = hasTimes(table) || source.options.columns !== undefined;
  if (isSiteTable(table, isTimed)) {
    const { sites, leftOut } = readSites(table);
    source.leftOut.push(...leftOut);
    return { kind: 'sites', sites };
  }
  const setsFields = table.names.some(
    (name) => name.includes('.') && Object.hasOwn(scenarioSchema.shape, name.split('.')[0].toLowerCase()),
  );
  const isConditions = !isTimed || (setsFields && table.column('utc', 't_s') < 0 && !isGmatReport(table));
  return isConditions ? asConditions(conditionsIn(table, source.warnings)) : fromTimedTable(table, source);
}

function contentsOf(text: string, bytes: Uint8Array, source: Source): Contents {
  const head = text.trimStart().slice(0, HEAD);
  const name = stemOf(source.name);
  const flightData = (format: string, data: FlightData): Contents => ({ kind: 'flightData', format, ...data });
  if (head === '') throw new InputError('the file is empty');
  if (/^<(\?xml|!|[\w:]{0,20}(ndm|[oa][a-z]m)\b|html)/i.test(head)) return fromMessages(readXml(text), 'XML', source);
  if (looksLikeCzml(head)) return flightData('CZML', readCzml(text, source));
  if (looksLikeJson(head)) return fromJson(text, bytes);
  if (looksLikeSp3(head)) return flightData('SP3', readSp3(text.trimStart(), source));
  if (looksLikeStk(head)) return flightData('STK', readStk(text, name, source));
  if (looksLikeHorizons(head)) return flightData('Horizons', readHorizons(text, source));
  if (looksLikeMassProperties(head) && !/CCSDS_/.test(head))
    return { kind: 'massProperties', report: readMassProperties(text) };
  if (looksLikeKvn(head)) return fromMessages(readKvn(text), 'KVN', source);
  if (looksLikeItc(head)) return flightData('ITC', readItc(text, name, source));
  const sets = looksLikeTle(head) ? readTleFile(text) : [];
  return sets.length > 0 ? flightData('TLE', { orbits: sets }) : fromTable(text, source);
}

/** A project, or a run folder's arrays. It looks only at the first `SIGNATURE_BYTES`. */
export function recogniseOpenedByPath(bytes: Uint8Array): Recognised | undefined {
  if (startsWithBytes(bytes, SQLITE_SIGNATURE)) return { kind: 'project', warnings: [] };
  const holdsArray = String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES)).includes('.npy');
  return startsWithBytes(bytes, 'PK\x03\x04') && holdsArray ? { kind: 'runFolder', warnings: [] } : undefined;
}

/**
 * Reads any file that Slewbench imports, going by its content alone. `name` only labels a table's data, and `start` is
 * the time from which a table's t_s counts. A table that leaves something open is refused with an `UnreadTable`,
 * whose questions the options answer.
 */
export function recogniseFile(bytes: Uint8Array, name: string, start?: Instant, options: ReadOptions = {}): Recognised {
  const binary = recogniseOpenedByPath(bytes);
  if (binary) return binary;
  const source: Source = { name, start, options, warnings: [], leftOut: [] };
  const contents: Contents = looksLikeUplink(bytes)
    ? { kind: 'flightData', format: 'Uplink', ...readUplink(bytes, source) }
    : readDecoded(bytes, source.warnings, (text) => contentsOf(text, bytes, source));
  if (contents.kind === 'flightData' && !contents.attitude && contents.orbits.every(({ orbit }) => !orbit)) {
    const errors = contents.orbits.slice(0, ERRORS_SHOWN).flatMap((entry) => (entry.orbit ? [] : entry.errors));
    throw contents.reading ? new UnreadTable(errors, contents.reading) : new InputError(errors);
  }
  return { ...contents, warnings: source.warnings, leftOut: source.leftOut };
}

/** Reads a table of times as telemetry. Any other file is refused. */
export function readTelemetryFile(
  bytes: Uint8Array,
  name: string,
  start?: Instant,
  choices: TableChoices = {},
): RecognisedTelemetry {
  const found = recogniseFile(bytes, name, start, { ...choices, asTelemetry: true });
  if (found.kind === 'telemetry') return found;
  if (found.kind !== 'flightData' || !found.attitude)
    throw new InputError('this is no telemetry, which is a table with a column of times, or an attitude file');
  const { history, warnings } = found.attitude;
  const reading = { columns: [], settled: {}, objects: [], questions: [] };
  return {
    kind: 'telemetry',
    name,
    channels: channelsOfHistory(history),
    reading,
    warnings: [...found.warnings, ...warnings],
  };
}
