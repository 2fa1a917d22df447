import { InputError, type Problem } from '../input/InputError.ts';
import { placeProblems } from '../input/placeProblems.ts';
import { norm } from '../math/vec3.ts';
import { Instant } from '../time/Instant.ts';
import { DAY } from '../time/timeScales.ts';
import { EARTH_RADIUS, KM } from './constants.ts';
import { conicThrough } from './elements.ts';
import { earthAxis } from './frames.ts';
import { checkStateVector, initialState } from './initialState.ts';
import { J2Propagator, propagateJ2 } from './J2Propagator.ts';
import type {
  MeanElements,
  OrbitSettings,
  OsculatingOrbitSettings,
  SunSynchronousSettings,
  TableOrbitSettings,
} from './orbitSchema.ts';
import { parseTle } from './parseTle.ts';
import { propagateKepler } from './propagateKepler.ts';
import type { Propagator, StateVector } from './Propagator.ts';
import { Sgp4Propagator } from './Sgp4Propagator.ts';
import { sunSynchronousState } from './sunSynchronous.ts';
import { stateInRow, TablePropagator } from './TablePropagator.ts';

/** The paths of its warnings, like those of the errors, start inside the orbit. */
interface Built {
  readonly propagator: Propagator;
  readonly warnings: Problem[];
}

const STALE_DAYS = 14;
const MAX_J2_AGE_DAYS = 366;
const MOON_DISTANCE = 384_400 * KM;
const REENTRY_ALTITUDE = 120 * KM;
/** Rows further apart than this leave enough to the force model to be worth a word. */
const SPARSE_SECONDS = 900;

function warnOfAge(epoch: Instant, start: Instant): Problem[] {
  const days = start.secondsSince(epoch) / DAY;
  if (Math.abs(days) <= STALE_DAYS) return [];
  const age =
    days > 0 ? `are ${Math.round(days)} days old at the start` : `date from ${Math.round(-days)} days after the start`;
  return [{ message: `the elements ${age}, so the position may be far off; their epoch is ${epoch.toText()} UTC` }];
}

function warnOfDistance(orbit: OsculatingOrbitSettings | SunSynchronousSettings, state: StateVector): Problem[] {
  const distance = orbit.type === 'elements' ? orbit.semi_major_axis_km * KM : norm(state.position);
  if (distance < MOON_DISTANCE) return [];
  const size =
    orbit.type === 'elements'
      ? `; an altitude of ${distance / KM} m is a semi-major axis of ${(distance / KM + EARTH_RADIUS) / KM} km`
      : '';
  return [
    {
      path: [orbit.type === 'elements' ? 'semi_major_axis_km' : 'position_km'],
      message: `is beyond the Moon. Check that it is in kilometres, not metres${size}`,
    },
  ];
}

function fromInitialState(orbit: OsculatingOrbitSettings | SunSynchronousSettings, start: Instant): Built {
  const epoch = orbit.epoch === undefined ? start : Instant.parse(orbit.epoch);
  const state = orbit.type === 'sun_synchronous' ? sunSynchronousState(orbit, epoch) : initialState(orbit);
  const age = start.secondsSince(epoch);
  const warnings = [...warnOfDistance(orbit, state), ...warnOfAge(epoch, start)];
  const altitude = conicThrough(state).perigeeRadius - EARTH_RADIUS;
  if (altitude >= 0 && altitude < REENTRY_ALTITUDE) {
    const cause = 'a real satellite would re-enter, but drag does not act on the orbit here';
    warnings.push({ message: `the perigee is only ${Math.round(altitude / KM)} km up: ${cause}` });
  }
  if (orbit.type !== 'sun_synchronous' && orbit.propagator === 'kepler')
    return { propagator: { stateAt: (t) => propagateKepler(state, age + t) }, warnings };
  if (Math.abs(age) > MAX_J2_AGE_DAYS * DAY) {
    const message = `is more than a year from the start, too far to propagate; move the start near ${epoch.toIso()}`;
    throw new InputError({ path: ['epoch'], message });
  }
  const pole = earthAxis(start);
  return { propagator: new J2Propagator(propagateJ2(state, pole, age), pole), warnings };
}

function fromMeanElements(elements: MeanElements, start: Instant, duration: number): Built {
  return {
    propagator: new Sgp4Propagator(elements, start, duration),
    warnings: warnOfAge(Instant.parse(elements.epoch), start),
  };
}

function fromTle(lines: readonly string[], start: Instant, duration: number): Built {
  const nameLines = lines.length - 2;
  const atLine = ({ message, line = 1 }: Problem): Problem => ({ message, path: ['lines', nameLines + line - 1] });
  const tle = placeProblems(atLine, () => parseTle(lines[nameLines], lines[nameLines + 1]));
  const { propagator, warnings } = fromMeanElements(tle.elements, start, duration);
  return { propagator, warnings: [...tle.warnings.map(atLine), ...warnings] };
}

function fromTable(table: TableOrbitSettings, start: Instant, duration: number): Built {
  let widest = 0;
  table.segments.forEach(({ rows }, segment) =>
    rows.forEach((row, index) => {
      const path = ['segments', segment, 'rows', index];
      checkStateVector(stateInRow(row), path, path);
      if (index > 0) widest = Math.max(widest, row[0] - rows[index - 1][0]);
    }),
  );
  const apart = `the states are up to ${Math.round(widest / 60)} minutes apart`;
  if (widest > MAX_J2_AGE_DAYS * DAY) throw new InputError(`${apart}, too far to interpolate`);
  return {
    propagator: new TablePropagator(table, start, duration),
    warnings:
      widest > SPARSE_SECONDS ? [{ message: `${apart}; the orbit between them is filled in with J2 motion` }] : [],
  };
}

export function buildPropagator(orbit: OrbitSettings, start: Instant, duration: number): Built {
  switch (orbit.type) {
    case 'state':
    case 'elements':
    case 'sun_synchronous':
      return fromInitialState(orbit, start);
    case 'tle':
      return fromTle(orbit.lines, start, duration);
    case 'omm':
      return fromMeanElements(orbit, start, duration);
    case 'table':
      return fromTable(orbit, start, duration);
    case 'file':
      throw new InputError({
        path: ['path'],
        message: 'is read only when the scenario is loaded from a file; import the orbit file itself',
      });
  }
}
