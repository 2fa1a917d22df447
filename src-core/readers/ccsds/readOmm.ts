import type { Problem } from '../../input/InputError.ts';
import { isJsonObject } from '../../input/json.ts';
import { quote } from '../../input/quote.ts';
import type { MeanElements } from '../../orbit/orbitSchema.ts';
import { orbitEntry, type OrbitEntry, type ReadOrbit } from '../FlightData.ts';
import type { JsonFile } from '../readJson.ts';
import { refuseAt } from '../refuseAt.ts';
import type { Table } from '../Table.ts';
import { Keywords } from './Keywords.ts';
import { checkAll, identityOf, requireEarth, scaleOf, SINGLE_EPOCH, words } from './metadata.ts';

const KNOWN = [
  ...SINGLE_EPOCH,
  ...words(`MEAN_ELEMENT_THEORY MEAN_MOTION EPHEMERIS_TYPE CLASSIFICATION_TYPE NORAD_CAT_ID ELEMENT_SET_NO REV_AT_EPOCH
    BSTAR BTERM MEAN_MOTION_DOT MEAN_MOTION_DDOT AGOM`),
];
const NUMBERS = words('MEAN_MOTION ECCENTRICITY INCLINATION RA_OF_ASC_NODE ARG_OF_PERICENTER MEAN_ANOMALY BSTAR');
/** The catalogues' JSON and CSV leave out what is the same for every object. */
const IMPLIED = { CENTER_NAME: 'EARTH', REF_FRAME: 'TEME', TIME_SYSTEM: 'UTC', MEAN_ELEMENT_THEORY: 'SGP4' };
const READ = [...NUMBERS, ...Object.keys(IMPLIED), ...words('OBJECT_NAME OBJECT_ID NORAD_CAT_ID EPOCH EPHEMERIS_TYPE')];

function requireSgp4(keywords: Keywords): void {
  const { text, line } = keywords.require('MEAN_ELEMENT_THEORY');
  if (!/^((SGP\/)?SGP4|TLE)$/i.test(text)) refuseAt(line, `the theory ${quote(text)} is not supported; only SGP4 is`);
  const type = keywords.find('EPHEMERIS_TYPE');
  if (type?.text === '4')
    refuseAt(type.line, 'the elements are for SGP4-XP (ephemeris type 4); only SGP4 is supported');
}

function meanElements(keywords: Keywords): ReadOrbit {
  checkAll(
    ...NUMBERS.map((keyword) => () => keywords.find(keyword) && keywords.number(keyword)),
    () => requireSgp4(keywords),
    () => keywords.choice('REF_FRAME', ['TEME']),
    () => scaleOf(keywords),
    () => requireEarth(keywords),
  );
  const within = (keyword: string, min: number, max: number): number => {
    const value = keywords.number(keyword);
    if (value >= min && value <= max) return value;
    return refuseAt(keywords.require(keyword).line, `${keyword}: ${value} is not from ${min} to ${max}`);
  };
  const { name, catalogueNumber } = identityOf(keywords);
  const hasDrag = keywords.find('BSTAR') !== undefined;
  const warnings: Problem[] = hasDrag
    ? []
    : [{ line: keywords.line, message: 'there is no BSTAR, so drag is left out' }];
  const orbit: MeanElements = {
    type: 'omm',
    name,
    ...(catalogueNumber !== undefined && { catalogue_number: catalogueNumber }),
    epoch: keywords.time('EPOCH', scaleOf(keywords)).toIso(),
    mean_motion_rev_day: within('MEAN_MOTION', 0.001, 20),
    eccentricity: within('ECCENTRICITY', 0, 0.9999999),
    inclination_deg: within('INCLINATION', 0, 180),
    raan_deg: within('RA_OF_ASC_NODE', -360, 360),
    argument_of_perigee_deg: within('ARG_OF_PERICENTER', -360, 360),
    mean_anomaly_deg: within('MEAN_ANOMALY', -360, 360),
    bstar_per_earth_radius: hasDrag ? keywords.number('BSTAR') : 0,
  };
  return { orbit, epoch: orbit.epoch, warnings };
}

/** From KVN or XML. */
export function readOmm(keywords: Keywords): OrbitEntry {
  return orbitEntry(identityOf(keywords), () => {
    keywords.allowOnly(KNOWN);
    return meanElements(keywords);
  });
}

/** A catalogue's record may hold any other fields beside the OMM's. `fill` adds values whose reading may be refused. */
function readRecord(keywords: Keywords, fill?: () => void): OrbitEntry {
  return orbitEntry(identityOf(keywords), () => {
    fill?.();
    for (const [keyword, text] of Object.entries(IMPLIED)) keywords.add(keyword, { text, line: keywords.line });
    return meanElements(keywords);
  });
}

export function isOmmTable(table: Table): boolean {
  return table.column('MEAN_MOTION', 'RA_OF_ASC_NODE') >= 0;
}

export function readOmmTable(table: Table): OrbitEntry[] {
  const columns = READ.map((keyword) => ({ keyword, column: table.column(keyword) })).filter(
    ({ column }) => column >= 0,
  );
  const missing = ['EPOCH', ...NUMBERS].find((keyword) => keyword !== 'BSTAR' && table.column(keyword) < 0);
  if (missing) refuseAt(table.headerLine, `the column ${missing} is missing`);
  return table.rows.map((row) => {
    const keywords = new Keywords(row.line);
    const present = columns.filter(({ column }) => row.cells[column] !== '');
    const add = (keyword: string, text: string): void => keywords.add(keyword, { text, line: row.line });
    for (const { keyword, column } of present) if (!NUMBERS.includes(keyword)) add(keyword, row.cells[column]);
    return readRecord(keywords, () => {
      for (const { keyword, column } of present)
        if (NUMBERS.includes(keyword)) add(keyword, String(table.number(row, column)));
    });
  });
}

export function isOmmJson({ value }: JsonFile): boolean {
  const first = Array.isArray(value) ? value[0] : value;
  return isJsonObject(first) && Object.keys(first).some((name) => /^(MEAN_MOTION|RA_OF_ASC_NODE)$/i.test(name));
}

/** One record, or a list of them. Some catalogues write every number as text. */
export function readOmmJson({ value, lineOf }: JsonFile): OrbitEntry[] {
  return (Array.isArray(value) ? value : [value]).map((record, index) => {
    const path = Array.isArray(value) ? [index] : [];
    const keywords = new Keywords(lineOf(path));
    const fields = Object.entries(isJsonObject(record) ? record : {});
    for (const [name, field] of fields.filter(([own]) => READ.includes(own.toUpperCase()))) {
      const text = typeof field === 'string' ? field.trim() : field === null ? '' : JSON.stringify(field);
      keywords.add(name, { text, line: lineOf([...path, name]) });
    }
    return readRecord(keywords);
  });
}
