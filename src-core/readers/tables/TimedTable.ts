import { quote } from '../../input/quote.ts';
import type { Instant } from '../../time/Instant.ts';
import type { Sample } from '../collectSegments.ts';
import { refuseAt } from '../refuseAt.ts';
import { leaveOut } from '../series.ts';
import { columnKey, isMissing, type TableRow } from '../Table.ts';
import { chosenNames, findColumns, groupColumns, valuesIn, type Columns, type ColumnSet } from './columnSets.ts';
import { QUANTITIES, type QuantityName } from './quantities.ts';
import { listOf, type Reading } from './Reading.ts';
import { framesAmong, statementsIn, type StatedFrame, type Statements } from './statements.ts';
import { clockOf, type Clock } from './clockOf.ts';
import { wordsOf } from './words.ts';

const OBJECT_COLUMN =
  /^(object|satellite|sat|spacecraft|sc|vehicle|craft|norad|noradcat|catalog(ue)?|prn|sv)(name|id|number|no)?$/;
/** These often number the rows instead. */
const VAGUE_COLUMN = /^(name|id|body|target)$/;
const FRAME_COLUMN = /^(ref(erence)?|coord(inate)?)?(frame|axes)$|^coord(inate)?sys(tem)?$/;

/** A table with a time in each row, whose columns are known by what they hold. */
export class TimedTable {
  readonly reading: Reading;
  readonly stated: Statements;
  /** The rows of each object. A table that names none has one, with the file's name. */
  readonly objects: ReadonlyMap<string, readonly TableRow[]>;
  private readonly sets: readonly ColumnSet[];
  private readonly keys: readonly string[];
  private readonly clock: Clock;
  private readonly times = new Map<TableRow, Instant>();

  constructor(reading: Reading, name: string, start: Instant | undefined) {
    this.reading = reading;
    this.keys = chosenNames(reading).map(columnKey);
    this.sets = groupColumns(reading, name);
    this.stated = statementsIn(reading.table.notes);
    this.clock = clockOf(reading, this.stated, start);
    this.objects = this.sortByObject(name);
  }

  find(quantity: QuantityName): Columns | undefined {
    return findColumns(this.reading, this.sets, quantity);
  }

  /** The frame that a column gives for every row. */
  frameInRows(): StatedFrame | undefined {
    const column = this.keys.findIndex((key) => FRAME_COLUMN.test(key));
    if (column < 0) return undefined;
    this.reading.take(column, 'Frame');
    const rows = this.reading.table.rows.filter(({ cells }) => !isMissing(cells[column]));
    const frames = [...new Map(rows.toReversed().map((row) => [row.cells[column], row]))].map(([name, { line }]) => ({
      name,
      line,
      frame: framesAmong(wordsOf(name)).frame ?? { unknown: name },
    }));
    const other = frames.find(({ frame }) => JSON.stringify(frame) !== JSON.stringify(frames[0].frame));
    if (other) {
      refuseAt(
        Math.max(other.line, frames[0].line),
        `some rows are in ${quote(other.name)} and some in ${quote(frames[0].name)}; keep those of one frame`,
      );
    }
    return frames.at(0)?.frame;
  }

  /** The rows of the only object, or of the chosen one. */
  onlyObject(): { name: string; rows: readonly TableRow[] } {
    const [[name, rows]] = this.objects;
    if (this.objects.size > 1)
      this.reading.ask(
        'object',
        `the table has rows of ${this.objects.size} objects, ${listOf([...this.objects.keys()])}, so one must be chosen`,
      );
    return { name, rows };
  }

  timeOf(row: TableRow): Instant {
    const time = this.times.get(row) ?? this.clock(row);
    this.times.set(row, time);
    return time;
  }

  /** In SI units. A row with no values is a dropout; so is one of zeros, where zero is no possible value. */
  values(row: TableRow, columns: Columns, unitSize?: number): number[] | undefined {
    const values = valuesIn(this.reading.table, row, columns, unitSize);
    const canBeZero = !/position|quaternion/i.test(columns.quantity);
    return canBeZero || values?.some(Boolean) ? values : undefined;
  }

  /** A sample for each row that `read` gives values for. */
  samples(
    rows: readonly TableRow[],
    of: QuantityName,
    read: (row: TableRow) => readonly number[] | undefined,
  ): Sample[] {
    const samples = rows.flatMap((row) => {
      const values = read(row);
      return values ? [{ line: row.line, time: this.timeOf(row), values }] : [];
    });
    leaveOut(this.reading, rows.length - samples.length, 'row', `with no ${QUANTITIES[of].label.toLowerCase()}`);
    return samples;
  }

  private sortByObject(fileName: string): Map<string, TableRow[]> {
    const { table, choices } = this.reading;
    const groupBy = (column: number): Map<string, TableRow[]> => {
      const groups = new Map<string, TableRow[]>();
      for (const row of table.rows.filter(({ cells }) => !isMissing(cells[column]))) {
        const name = row.cells[column].slice(0, 100);
        if (!groups.get(name)?.push(row)) groups.set(name, [row]);
      }
      return groups;
    };
    const column = this.keys.findIndex(
      (key, i) => OBJECT_COLUMN.test(key) || (VAGUE_COLUMN.test(key) && this.overlapInTime([...groupBy(i).values()])),
    );
    const objects = column < 0 ? undefined : groupBy(column);
    if (!objects?.size) return new Map([[fileName, [...table.rows]]]);
    this.reading.take(column, 'Object');
    if (objects.size > 1) this.reading.objects = [...objects.keys()];
    const chosen = [...objects].filter(([name]) => name.toUpperCase() === choices.object?.toUpperCase());
    if (chosen.length === 0) return objects;
    leaveOut(this.reading, objects.size - 1, 'other object', 'of the table');
    return new Map(chosen.slice(0, 1));
  }

  /** Labels of stages follow one another, but the rows of two objects share their times or take turns. */
  private overlapInTime(groups: readonly (readonly TableRow[])[]): boolean {
    const [first, second] = groups;
    if (groups.length < 2 || first.length < 2 || second.length < 2) return false;
    const isAlternating = second[0].line < first[1].line;
    return isAlternating || this.timeOf(first[0]).secondsSince(this.timeOf(second[0])) === 0;
  }
}
