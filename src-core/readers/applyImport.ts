import { isJsonObject, withValueAt, type JsonObject } from '../input/json.ts';
import type { OrbitSettings } from '../orbit/orbitSchema.ts';
import type { ConditionsTable } from '../scenario/campaignSchema.ts';
import { Instant } from '../time/Instant.ts';
import { instantSchema } from '../time/instantSchema.ts';
import { Segments } from '../time/Segments.ts';
import { cropTable, type TimeTable } from './cropTable.ts';
import type { AttitudeEntry, ReadOrbit } from './FlightData.ts';

/** What to take from a file into a scenario. */
export interface ImportChoice {
  readonly orbit?: ReadOrbit;
  readonly attitude?: AttitudeEntry;
  /** Make following the attitude history the only goal. */
  readonly follow?: boolean;
  /** Start the scenario when the data does, and end it no later. */
  readonly moveStart?: boolean;
}

/** Undefined while the scenario's start cannot be read. */
export function startOf(document: JsonObject): Instant | undefined {
  const { data } = instantSchema.safeParse(document.start);
  return data === undefined ? undefined : Instant.parse(data);
}

export function withOrbit(document: JsonObject, orbit: OrbitSettings): JsonObject {
  return withValueAt(document, ['orbit'], orbit);
}

/** When a table's usable data begins, how long it runs before its first gap, and when it ends. */
export function spanOf(table: TimeTable): {
  from: Instant;
  unbroken: number;
  until: Instant;
} {
  const epoch = Instant.parse(table.epoch);
  const segments = new Segments(table.segments, epoch, epoch);
  return {
    from: epoch.plus(segments.first),
    unbroken: segments.firstGap() - segments.first,
    until: epoch.plus(segments.last),
  };
}

/** A name that none of the scenario's histories has, unless it is this very history. */
export function historyNameIn(document: JsonObject, { name, history }: AttitudeEntry): string {
  const others = isJsonObject(document.attitude_histories) ? document.attitude_histories : {};
  const isTaken = (candidate: string): boolean =>
    candidate in others && JSON.stringify(others[candidate]) !== JSON.stringify(history);
  let free = name;
  for (let count = 2; isTaken(free); count++) free = `${name} ${count}`;
  return free;
}

function withStartMoved(document: JsonObject, { orbit, attitude }: ImportChoice): JsonObject {
  const table = attitude?.history ?? (orbit?.orbit.type === 'table' ? orbit.orbit : undefined);
  if (!table) return orbit ? { ...document, start: orbit.epoch } : document;
  const { from, unbroken } = spanOf(table);
  const duration = typeof document.duration_s === 'number' ? document.duration_s : Infinity;
  return { ...document, start: from.toIso(), duration_s: Math.min(duration, Number(unbroken.toFixed(6))) };
}

/** The choice with its tables cut down to the time that the scenario has after the import. */
export function croppedChoice(document: JsonObject, choice: ImportChoice): ImportChoice {
  const timed = choice.moveStart ? withStartMoved(document, choice) : document;
  const [start, duration] = [startOf(timed), timed.duration_s];
  if (!start || typeof duration !== 'number') return choice;
  const { orbit, attitude } = choice;
  return {
    ...choice,
    orbit: orbit?.orbit.type === 'table' ? { ...orbit, orbit: cropTable(orbit.orbit, start, duration) } : orbit,
    attitude: attitude && { ...attitude, history: cropTable(attitude.history, start, duration) },
  };
}

export function applyImport(document: JsonObject, choice: ImportChoice): JsonObject {
  const { orbit, attitude, follow, moveStart } = choice;
  let edited = orbit ? withOrbit(document, orbit.orbit) : document;
  if (attitude) {
    const name = historyNameIn(document, attitude);
    edited = withValueAt(edited, ['attitude_histories', name], attitude.history);
    if (follow) edited = { ...edited, goals: [{ from_s: 0, type: 'history', name }] };
  }
  return moveStart ? withStartMoved(edited, choice) : edited;
}

/** Every row is flown, until the user asks for fewer. */
export function withConditions(document: JsonObject, table: ConditionsTable): JsonObject {
  return withValueAt(withValueAt(document, ['campaign', 'table'], table), ['campaign', 'runs'], undefined);
}
