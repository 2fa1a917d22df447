import { isJsonObject, valueAt, type Json, type JsonObject } from '../input/json.ts';
import { InputError } from '../input/InputError.ts';
import { quote } from '../input/quote.ts';
import { MAX_ACTIVITIES } from '../schedule/activitySchema.ts';
import { parseDecimal } from './parseDecimal.ts';
import { refuseAt } from './refuseAt.ts';
import { isMissing, isNumber, type Table, type TableRow } from './Table.ts';
import { listOf } from './tables/Reading.ts';

/** A place on the ground, and whatever its row says of the activity there. The names are the scenario's own. */
export type Site = {
  readonly name: string;
  readonly latitude_deg: number;
  readonly longitude_deg: number;
  readonly axis?: string;
} & { readonly [Field in keyof typeof OPTIONAL]?: number };

/** What the activity at a site has where the site's row is silent. */
export type SiteDefaults = Pick<
  Site,
  'axis' | 'duration_s' | 'min_elevation_deg' | 'min_sun_elevation_deg' | 'error_deg'
>;

const NAME = ['name', 'site', 'site_name', 'station', 'target', 'place', 'city', 'location', 'label', 'id'];
const LATITUDE = ['latitude_deg', 'latitude', 'lat_deg', 'lat', 'latitude_degrees'];
const LONGITUDE = ['longitude_deg', 'longitude', 'lon_deg', 'lon', 'long', 'long_deg', 'lng', 'longitude_degrees'];
/** The other names that each field's column may have, and the field's range. */
const OPTIONAL = {
  altitude_m: { names: ['alt_m', 'height_m', 'elevation_m'], min: -500, max: 1e5 },
  value: { names: ['weight', 'score'], min: 1e-9, max: 1e9 },
  count: { names: [], min: 1, max: 1000 },
  duration_s: { names: ['dwell_s'], min: 1e-3, max: 1e7 },
  min_elevation_deg: { names: ['min_elevation', 'mask_deg', 'elevation_mask_deg'], min: 0, max: 90 },
  min_sun_elevation_deg: { names: ['min_sun_elevation'], min: -90, max: 90 },
  error_deg: { names: [], min: 1e-9, max: 180 },
  power_W: { names: [], min: 0, max: 1e6 },
};

/** A ground track has these columns too, but times and no names. */
export function isSiteTable(table: Table, hasTimes: boolean): boolean {
  const name = table.column(...NAME);
  const isNamed = name >= 0 && new Set(table.rows.map(({ cells }) => cells[name])).size > table.rows.length / 2;
  return (
    table.column(...LATITUDE) >= 0 &&
    table.column(...LONGITUDE) >= 0 &&
    (!hasTimes || (isNamed && !isNumber(table.rows[0].cells[name])))
  );
}

/** Decimal degrees, or degrees, minutes and seconds; with a sign or with the letter of a hemisphere. */
function coordinate(table: Table, row: TableRow, column: number, [positive, negative]: string, most: number): number {
  const cell = row.cells[column];
  const refuse = (cause: string): never => refuseAt(row.line, `${table.names[column]}: ${quote(cell)} ${cause}`);
  const letter = /^[NSEW]|[NSEW]$/i.exec(cell)?.[0].toUpperCase();
  const parts = cell
    .replace(/^[NSEW]|[NSEW]$/i, '')
    .split(/[\s°º:'′’"″”]+/)
    .filter(Boolean);
  const [degrees = NaN, minutes = 0, seconds = 0] = parts.map((part) => parseDecimal(part.replace(',', '.')));
  const isNegative = /^[-\u2212\u2013]/.test(parts[0] ?? '');
  const isSexagesimal = Number.isInteger(degrees) && [minutes, seconds].every((part) => part >= 0 && part < 60);
  if (Number.isNaN(degrees) || parts.length > 3 || (parts.length > 1 && !isSexagesimal))
    refuse('is not an angle in degrees');
  if (letter && letter !== positive && letter !== negative)
    refuse(`should have ${positive} or ${negative}; are the columns swapped?`);
  if (letter && isNegative) refuse('has both a sign and a hemisphere');
  const size = Math.abs(degrees) + minutes / 60 + seconds / 3600;
  if (size > most) refuse(`is beyond ${most}°${most === 90 ? '; are latitude and longitude swapped?' : ''}`);
  return isNegative || letter === negative ? 0 - size : size;
}

export function readSites(table: Table): { sites: Site[]; leftOut: string[] } {
  const [name, latitude, longitude, axis] = [NAME, LATITUDE, LONGITUDE, ['axis', 'instrument']].map((names) =>
    table.column(...names),
  );
  const optional = Object.entries(OPTIONAL)
    .map(([field, { names, ...range }]) => ({ field, column: table.column(field, ...names), ...range }))
    .filter(({ column }) => column >= 0);
  if (table.rows.length > MAX_ACTIVITIES)
    throw new InputError(`there are ${table.rows.length} sites, over the limit of ${MAX_ACTIVITIES} activities`);
  const sites = table.rows.map((row, i): Site => {
    const east = coordinate(table, row, longitude, 'EW', 360);
    const numbers = optional
      .filter(({ column }) => !isMissing(row.cells[column]))
      .map(({ field, column, min, max }) => {
        const value = table.number(row, column);
        if (value < min || value > max || (field === 'count' && !Number.isInteger(value)))
          refuseAt(
            row.line,
            `${table.names[column]}: ${value} is not ${field === 'count' ? 'a whole number ' : ''}from ${min} to ${max}`,
          );
        return [field, value];
      });
    return {
      name: row.cells[name]?.normalize().slice(0, 100) || `Site ${i + 1}`,
      latitude_deg: coordinate(table, row, latitude, 'NS', 90),
      longitude_deg: Math.abs(east) > 180 ? Number((east - Math.sign(east) * 360).toFixed(10)) : east,
      ...(row.cells[axis] && { axis: row.cells[axis] }),
      ...Object.fromEntries(numbers),
    };
  });
  const used = [name, latitude, longitude, axis, ...optional.map(({ column }) => column)];
  const unused = table.names.filter((title, column) => title && !used.includes(column));
  const hint = unused.some((title) => /priority|rank/i.test(title))
    ? ' (a priority of 1 may be the highest or the lowest; name the column value if more is better)'
    : '';
  return {
    sites,
    leftOut: unused.length > 0 ? [`the ${unused.length > 1 ? 'columns' : 'column'} ${listOf(unused)}${hint}`] : [],
  };
}

/** The names of the spacecraft's axes. */
export function axesOf(document: JsonObject): string[] {
  const axes = valueAt(document, ['spacecraft', 'axes']);
  return isJsonObject(axes) ? Object.keys(axes) : [];
}

/** The only axis, or else the one that is called a camera. */
export function likelyAxis(document: JsonObject): string | undefined {
  const axes = axesOf(document);
  return axes.length === 1 ? axes[0] : axes.find((name) => /camera|imager|telescope|payload/i.test(name));
}

function activityAt(site: Site, document: JsonObject): JsonObject {
  const { name, value, count, duration_s, latitude_deg, longitude_deg, altitude_m, power_W } = site;
  const axes = axesOf(document);
  const axis = site.axis ?? likelyAxis(document);
  if (axis === undefined || !axes.includes(axis)) {
    const known = axes.length > 0 ? `it has ${listOf(axes)}` : 'name one under spacecraft.axes first';
    throw new InputError(
      axis === undefined
        ? `say which axis of the spacecraft points at the sites; ${known}`
        : `the spacecraft has no axis ${quote(axis)} to point at ${quote(name)}; ${known}`,
    );
  }
  const activity = {
    name,
    value,
    count,
    duration_s,
    window: {
      type: 'access',
      min_elevation_deg: site.min_elevation_deg,
      min_sun_elevation_deg: site.min_sun_elevation_deg,
    },
    goal: {
      type: 'point',
      axis,
      target: { type: 'ground', latitude_deg, longitude_deg, altitude_m },
      require: site.error_deg === undefined ? undefined : { error_deg: site.error_deg },
      power_W,
    },
  };
  // This drops the fields that were left out.
  return JSON.parse(JSON.stringify(activity));
}

/** Adds an activity for each site. One that has a site's name already is replaced, so a list can be imported again. */
export function withSites(document: JsonObject, sites: readonly Site[], defaults: SiteDefaults = {}): JsonObject {
  const names = new Set<unknown>(sites.map(({ name }) => name));
  const existing: Json[] = Array.isArray(document.activities) ? document.activities : [];
  const kept = existing.filter((activity) => !names.has(valueAt(activity, ['name'])));
  return { ...document, activities: [...kept, ...sites.map((site) => activityAt({ ...defaults, ...site }, document))] };
}
