import { START_COLUMN } from '../campaign/columns.ts';
import { InputError, type Problem } from '../input/InputError.ts';
import { isJsonObject, parsePath } from '../input/json.ts';
import { quote } from '../input/quote.ts';
import type { ConditionsTable } from '../scenario/campaignSchema.ts';
import { scenarioSchema } from '../scenario/scenarioSchema.ts';
import type { Instant } from '../time/Instant.ts';
import type { Message } from './ccsds/Message.ts';
import { looksLikeKvn, readKvn } from './ccsds/readKvn.ts';
import { readMessages } from './ccsds/readMessages.ts';
import { isOmmJson, isOmmTable, readOmmJson, readOmmTable } from './ccsds/readOmm.ts';
import { readXml } from './ccsds/readXml.ts';
import { readDecoded, SQLITE_SIGNATURE, startsWithBytes } from './decodeText.ts';
import type { FlightData } from './FlightData.ts';
import { isHistoryTable, readHistoryTable } from './readHistoryTable.ts';
import { conditionsIn, readConditions } from './readConditions.ts';
import { readJson } from './readJson.ts';
import { scenarioIn, type ScenarioFile } from './readScenarioText.ts';
import { readTable } from './readTable.ts';
import { looksLikeTle, readTleFile } from './readTleFile.ts';

type Contents =
  | { readonly kind: 'scenario'; readonly file: ScenarioFile }
  | ({ readonly kind: 'flightData'; readonly format: string } & FlightData)
  | { readonly kind: 'conditions'; readonly table: ConditionsTable }
  /** These two are opened by their path, not from their bytes. */
  | { readonly kind: 'project' | 'runFolder' };

export type Recognised = Contents & { readonly warnings: readonly Problem[] };
export type RecognisedData = Extract<Recognised, { kind: 'flightData' }>;

export const SIGNATURE_BYTES = 330;
/** How much of a text shows what it is. */
const HEAD = 20_000;
const ERRORS_SHOWN = 5;
const UNKNOWN = 'this is not a scenario, a TLE, an OMM, OPM, OEM or AEM, or a table with a row of column names';

/** Takes no account of leading comments. */
function looksLikeJson(head: string): boolean {
  const first = head.split('\n').find((line) => !/^\s*(#|\/\/|$)/.test(line)) ?? '';
  return /^\s*(\{|\/\*|\[\s*([{["\]]|$))/.test(first);
}

function fromMessages(messages: readonly Message[], notation: string): Contents {
  const data = readMessages(messages);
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

function fromTable(text: string, name: string, warnings: Problem[], start?: Instant): Contents {
  const table = readTable(text, UNKNOWN);
  if (isOmmTable(table)) return { kind: 'flightData', format: 'OMM (CSV)', orbits: readOmmTable(table) };
  if (!isHistoryTable(table)) return asConditions(conditionsIn(table, warnings));
  return { kind: 'flightData', format: 'CSV', ...readHistoryTable(table, name.replace(/\.\w{1,4}$/, ''), start) };
}

function contentsOf(text: string, bytes: Uint8Array, name: string, warnings: Problem[], start?: Instant): Contents {
  const head = text.trimStart().slice(0, HEAD);
  if (head === '') throw new InputError('the file is empty');
  if (/^<(\?xml|!|[\w:]{0,20}(ndm|[oa][a-z]m)\b|html)/i.test(head)) return fromMessages(readXml(text), 'XML');
  if (looksLikeJson(head)) return fromJson(text, bytes);
  if (looksLikeKvn(head)) return fromMessages(readKvn(text), 'KVN');
  const sets = looksLikeTle(head) ? readTleFile(text) : [];
  return sets.length > 0 ? { kind: 'flightData', format: 'TLE', orbits: sets } : fromTable(text, name, warnings, start);
}

/** A project, or a run folder's arrays. It looks only at the first `SIGNATURE_BYTES`. */
export function recogniseOpenedByPath(bytes: Uint8Array): Recognised | undefined {
  if (startsWithBytes(bytes, SQLITE_SIGNATURE)) return { kind: 'project', warnings: [] };
  const holdsArray = String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES)).includes('.npy');
  return startsWithBytes(bytes, 'PK\x03\x04') && holdsArray ? { kind: 'runFolder', warnings: [] } : undefined;
}

/**
 * Reads any file that Slewbench imports, going by its content alone. `name` only labels a table's data, and `start` is
 * the time from which a table's t_s counts.
 */
export function recogniseFile(bytes: Uint8Array, name: string, start?: Instant): Recognised {
  const binary = recogniseOpenedByPath(bytes);
  if (binary) return binary;
  const warnings: Problem[] = [];
  const contents = readDecoded(bytes, warnings, (text) => contentsOf(text, bytes, name, warnings, start));
  if (contents.kind === 'flightData' && !contents.attitude && contents.orbits.every(({ orbit }) => !orbit)) {
    throw new InputError(contents.orbits.slice(0, ERRORS_SHOWN).flatMap((entry) => (entry.orbit ? [] : entry.errors)));
  }
  return { ...contents, warnings };
}
