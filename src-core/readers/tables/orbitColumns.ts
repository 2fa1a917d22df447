import { quote } from '../../input/quote.ts';
import { norm, vec3At } from '../../math/vec3.ts';
import { EARTH_RADIUS, KM } from '../../orbit/constants.ts';
import { orbitEntry, type OrbitEntry } from '../FlightData.ts';
import type { TableRow } from '../Table.ts';
import { orbitOfSeries } from '../stateSeries.ts';
import { takeColumns, type Columns } from './columnSets.ts';
import type { StatedFrame } from './statements.ts';
import type { TimedTable } from './TimedTable.ts';

/** No satellite of the Earth is this fast in km/s. */
const FASTEST = 100;

export interface OrbitColumns {
  /** As the file states it. */
  readonly frame: StatedFrame | undefined;
  /** Call it once every question is answered. */
  read(): OrbitEntry[];
}

function firstSize(table: TimedTable, columns: Columns): number {
  for (const row of table.reading.table.rows) {
    const size = norm(vec3At(table.values(row, columns) ?? [0, 0, 0]));
    if (size > 0) return size;
  }
  return 0;
}

/** Undefined if the table has no positions. With no unit, their size tells kilometres from metres. */
export function orbitColumns(table: TimedTable): OrbitColumns | undefined {
  const { reading } = table;
  const { choices } = reading;
  const position = table.find('position');
  const size = position ? firstSize(table, position) : 0;
  const isPlainlyOne = position?.si !== undefined && position.stem === '';
  if (!position || (!isPlainlyOne && size < EARTH_RADIUS / (position.si ? 1 : KM))) return undefined;
  const found = table.find('velocity');
  const velocity = found?.frame && position.frame && found.frame !== position.frame ? undefined : found;
  for (const columns of [position, velocity]) if (columns) takeColumns(reading, columns);

  const unit =
    position.si && !choices.lengthUnit ? undefined : reading.decide('lengthUnit', size < EARTH_RADIUS ? 'km' : 'm');
  const length = unit && (unit === 'km' ? KM : 1);
  const speedAsLength = length ?? position.members[0].unit?.size;
  const speed = choices.lengthUnit
    ? length
    : velocity?.si
      ? undefined
      : velocity && firstSize(table, velocity) > FASTEST
        ? 1
        : speedAsLength;

  const stated = position.frame ?? velocity?.frame ?? table.frameInRows() ?? table.stated.frame;
  const isUsable = typeof stated !== 'object' && stated !== 'orbit frame' && stated !== 'target';
  const question = `the positions are in ${typeof stated === 'object' ? `the frame ${quote(stated.unknown)}` : 'an orbit frame such as LVLH'}, which is not supported`;
  const frame = reading.decide('frame', isUsable ? (stated ?? 'GCRF') : undefined, question) ?? 'GCRF';
  const ifEarthFixed = (): void => {
    const claim = stated ? `they are said to be in ${frame}` : 'the table names no frame';
    reading.ask('frame', `the states make an orbit only if they are Earth-fixed (ITRF), but ${claim}`);
    reading.requireAnswers();
  };

  const entryOf = (name: string, rows: readonly TableRow[]): OrbitEntry => {
    const line = table.objects.size > 1 ? rows[0].line : reading.table.headerLine;
    return orbitEntry({ name, line }, () => {
      const hasVelocity = velocity && rows.some((row) => table.values(row, velocity));
      const samples = table.samples(rows, 'position', (row) => {
        const [r, v] = [table.values(row, position, length), hasVelocity ? table.values(row, velocity, speed) : []];
        return r && v && [...r, ...v].map((value) => Number((value / KM).toPrecision(15)));
      });
      const account = { warnings: [], leftOut: reading.leftOut };
      const isOpen = frame !== 'ITRF' && !choices.frame;
      const orbit = orbitOfSeries(
        { name, line, samples, frame, ifEarthFixed: isOpen ? ifEarthFixed : undefined },
        account,
      );
      return { ...orbit, warnings: [...account.warnings, ...orbit.warnings] };
    });
  };
  return { frame: choices.frame ?? stated, read: () => [...table.objects].map(([name, rows]) => entryOf(name, rows)) };
}
