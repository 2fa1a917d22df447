import { quote } from '../../input/quote.ts';
import { frameNamed } from '../frameNames.ts';
import { refuseAt } from '../refuseAt.ts';
import { isMissing, splitUnit, type Table, type TableRow } from '../Table.ts';
import { parseColumnName, unitNamed, type ColumnName, type SiUnit, type Unit } from './columnName.ts';
import { anyOf, QUANTITIES, WANTED, WHEEL, type Quantity, type QuantityName } from './quantities.ts';
import { listOf, type Reading } from './Reading.ts';
import type { StatedFrame } from './statements.ts';
import { wordsOf } from './words.ts';

/** Columns that differ only in their component, such as x_km, y_km and z_km. */
export interface ColumnSet {
  readonly stem: string;
  readonly frame?: StatedFrame;
  readonly si?: SiUnit;
  readonly members: readonly { readonly column: number; readonly component: string; readonly unit?: Unit }[];
}

/** The columns of one quantity, in the order x, y, z; w, x, y, z; yaw, pitch, roll; or that of their numbers. */
export interface Columns extends ColumnSet {
  readonly quantity: QuantityName;
}

function unitInCells(table: Table, column: number): Unit | undefined {
  const cell = table.rows.find(({ cells }) => !isMissing(cells[column]))?.cells[column] ?? '';
  const { unit } = splitUnit(cell);
  return unit === '' ? undefined : unitNamed(unit);
}

/** The names by which the columns are read, after the user's choices. */
export function chosenNames({ table, choices: { columns = {} } }: Reading): string[] {
  const chosen = new Map(Object.entries(columns));
  for (const name of chosen.keys())
    if (!table.names.includes(name)) refuseAt(table.headerLine, `there is no column ${quote(name)}`);
  return table.names.map((name) => chosen.get(name) ?? name);
}

export function isGmatReport({ names }: Table): boolean {
  return names.some((name) => /\.(\w+Gregorian|\w+ModJulian|Elapsed(Secs|Days))$/.test(name));
}

/** GMAT writes `Sat.EarthFixed.VX`, in km and km/s. With no axes named, they are those of J2000. */
function gmatState(name: string): ColumnName | undefined {
  const [, object, axes = 'J2000', isVelocity, axis] = /^(\w+)\.(?:(\w+)\.)?(V?)([XYZ])$/.exec(name) ?? [];
  if (!object) return undefined;
  const frame = frameNamed(axes) ?? { unknown: axes };
  return { stem: object, component: axis.toLowerCase(), frame, unit: unitNamed(isVelocity ? 'km/s' : 'km') };
}

/** A dashboard names its columns X, Y and Z, and says only in the file's name what they are. */
export function groupColumns(reading: Reading, fileName: string): ColumnSet[] {
  const { table } = reading;
  const title = wordsOf(fileName.replace(/-data-.*/, ''))
    .join(' ')
    .toLowerCase();
  const sets = new Map<string, ColumnSet & { members: ColumnSet['members'][number][] }>();
  chosenNames(reading).forEach((name, column) => {
    const parsed = (isGmatReport(table) && gmatState(name)) || parseColumnName(name);
    const { component, frame } = parsed;
    if (component === undefined) return;
    const unit =
      parsed.unit ?? (table.units[column] ? unitNamed(table.units[column]) : undefined) ?? unitInCells(table, column);
    const isBare = parsed.stem === '' && unit !== undefined && !/^m/.test(unit.si) && unit.si !== 'rad';
    const stem = isBare ? bareStem(title, unit) : parsed.stem;
    const key = JSON.stringify([stem, frame, unit?.si]);
    const set = sets.get(key) ?? { stem, frame, si: unit?.si, members: [] };
    const twin = set.members.find((member) => member.component === component && member.unit?.size === unit?.size);
    if (twin && table.names[twin.column].toLowerCase() === name.toLowerCase())
      refuseAt(table.headerLine, `two columns are named ${quote(name)}`);
    if (!set.members.some((member) => member.component === component)) set.members.push({ column, component, unit });
    sets.set(key, set);
  });
  return [...sets.values()];
}

/** The file's name counts only where the unit leaves a doubt. */
function bareStem(title: string, unit: Unit): string {
  if (unit.si === 'T') return 'magnetometer';
  const isWheel = anyOf(WHEEL).test(title) || /rpm/i.test(unit.text);
  const isWanted = anyOf(WANTED).test(title);
  return [isWheel ? 'wheel' : '', isWanted ? 'command' : ''].filter(Boolean).join(' ');
}

const ORDERS: Readonly<Record<Exclude<Quantity['shape'], 'list'>, readonly string[]>> = {
  vector: ['x y z', '1 2 3', '0 1 2', 'roll pitch yaw'],
  // In `1 2 3 4` the scalar's place is not known yet.
  quaternion: ['w x y z', '0 1 2 3', '0 x y z', '4 x y z', 'w 1 2 3', '1 2 3 4'],
  angles: ['yaw pitch roll'],
};

function inOrder({ members }: ColumnSet, shape: Quantity['shape']): ColumnSet['members'] | undefined {
  const find = (component: string): ColumnSet['members'] => members.filter((member) => member.component === component);
  if (shape === 'list') {
    const rank = ({ component }: ColumnSet['members'][number]): number =>
      /\d/.test(component) ? Number(component) : 'xyz'.indexOf(component) < 0 ? 99 : 'xyz'.indexOf(component) - 3;
    return members.toSorted((a, b) => rank(a) - rank(b));
  }
  return ORDERS[shape]
    .map((order) => order.split(' '))
    .find((order) => order.length === members.length && order.every((component) => find(component).length > 0))
    ?.flatMap(find);
}

function couldBe(name: QuantityName, { stem, si, members }: ColumnSet): boolean {
  const quantity: Quantity = QUANTITIES[name];
  if (quantity.unless.test(stem) || (si !== undefined && si !== quantity.si)) return false;
  if (name === 'position' && members.some(({ component }) => component.length > 1)) return false;
  if (name === 'wheelSpeed' && si) return anyOf(WHEEL).test(stem) || /rpm/i.test(members[0].unit?.text ?? '');
  if (
    name === 'quaternion' &&
    ['w', 'x', 'y', 'z'].every((part) => members.some(({ component }) => component === part))
  )
    return true;
  if (quantity.shared) return si !== undefined && quantity.stem.test(stem);
  return si !== undefined || quantity.stem.test(stem);
}

/** Lower is likelier: our own names, then any that name the quantity, then estimates, and inertial axes first. */
function rankOf(name: QuantityName, { stem, frame, si }: ColumnSet): number {
  const { own, stem: naming }: Quantity = QUANTITIES[name];
  const byName = stem === own ? 0 : anyOf('est|estimated|estimate|filtered').test(stem) ? 3 : naming.test(stem) ? 1 : 2;
  const isInertial = frame === undefined || frame === 'GCRF' || frame === 'EME2000';
  return 4 * byName + (isInertial ? 0 : 2) + (si ? 0 : 1);
}

/** The columns that hold a quantity. If two sets are as likely, the user is asked. */
export function findColumns(reading: Reading, sets: readonly ColumnSet[], quantity: QuantityName): Columns | undefined {
  const { shape, label, own }: Quantity = QUANTITIES[quantity];
  const namesOf = ({ members }: ColumnSet): string => listOf(members.map(({ column }) => reading.table.names[column]));
  const candidates = sets.filter((set) => couldBe(quantity, set));
  const [best, second] = candidates
    .flatMap((set) => {
      const members = inOrder(set, shape);
      return members ? [{ ...set, members, quantity }] : [];
    })
    .sort((a, b) => rankOf(quantity, a) - rankOf(quantity, b));
  if (best && second && rankOf(quantity, best) === rankOf(quantity, second)) {
    reading.ask(
      'columns',
      `both ${namesOf(best)} and ${namesOf(second)} could be the ${label.toLowerCase()}; leave one out`,
    );
  }
  const part = candidates.find(({ stem, si, members }) => stem === own && (si || own === 'q') && members.length > 1);
  const isChosen = Object.values(reading.choices.columns ?? {}).includes('');
  if (!best && part && !isChosen && shape !== 'angles') {
    refuseAt(reading.table.headerLine, `a column of the ${label.toLowerCase()} is missing beside ${namesOf(part)}`);
  }
  return best;
}

/** Notes what each of the columns was taken for. */
export function takeColumns(reading: Reading, { quantity, members }: Columns, components?: readonly string[]): void {
  const { label, shape }: Quantity = QUANTITIES[quantity];
  members.forEach(({ column, component, unit }, i) => {
    const part = components?.[i] ?? (shape === 'list' ? i + 1 : shape === 'vector' ? 'xyz'[i] : component);
    reading.take(column, `${label} ${part}${unit ? `, in ${unit.text}` : ''}`);
  });
}

/**
 * A row's values in SI units; undefined if any is missing. `unitSize` is that of a unit which was chosen or worked out.
 * A cell may have its own unit, as a dashboard scales each value.
 */
export function valuesIn(
  table: Table,
  row: TableRow,
  { members, si }: Columns,
  unitSize?: number,
): number[] | undefined {
  if (members.some(({ column }) => isMissing(row.cells[column]))) return undefined;
  return members.map(({ column, unit }) => {
    const { number, unit: text } = splitUnit(row.cells[column]);
    const own = text === '' || text === unit?.text ? unit : unitNamed(text);
    if (text === '' || !own || own.si !== si) return table.number(row, column) * (unitSize ?? unit?.size ?? 1);
    return table.number(row, column, number) * own.size;
  });
}
