import { median } from '../math/median.ts';
import { transform } from '../math/mat3.ts';
import { add, norm, scale, subtract, vec3At, ZERO, type Vec3 } from '../math/vec3.ts';
import { KM } from '../orbit/constants.ts';
import { earthAxis, stateToGcrf, toGcrf, type Frame } from '../orbit/frames.ts';
import { checkStateVector } from '../orbit/initialState.ts';
import { propagateJ2 } from '../orbit/J2Propagator.ts';
import type { StateVector } from '../orbit/Propagator.ts';
import { stateInRow } from '../orbit/TablePropagator.ts';
import { timeScaleOfMotion } from '../orbit/timeScaleOfMotion.ts';
import type { Instant } from '../time/Instant.ts';
import type { Sample, Stretch } from './collectSegments.ts';
import type { ReadOrbit } from './FlightData.ts';
import { atLine, refuseAt } from './refuseAt.ts';
import { inOrderOfTime, leaveOut, refuseSharedTimes, secondsBetween, splitAtGaps, type Account } from './series.ts';
import { tableOrbit } from './tableEntries.ts';

/** Over a shorter gap, J2 motion fills in to within metres. */
const LONGEST_FILLED = 900;
/** A velocity is the slope of the polynomial through this many positions, or as many as there are. */
const STENCIL = { usual: 9, least: 4 };
/** In radians of orbit. Positions further apart give no velocity. */
const WIDEST_STEP = 0.7;
/** Rows are checked against one another over about this long, which lifts a wrong frame well clear of the rounding. */
const BASELINE = 300;
const PAIRS_CHECKED = 25;
/** As a share of the speed. Leaving out J2 costs a seventh of this, and taking Earth-fixed axes as inertial ten times it. */
const LARGEST_MISS = 0.005;

/** Positions in km, with or without velocities in km/s, in a frame. */
export interface StateSeries {
  readonly name: string;
  readonly line: number;
  readonly samples: readonly Sample[];
  readonly frame: Frame;
  /** Freezes the axes of a frame of date. */
  readonly axesDate?: Instant;
  /** Is called, where the file names no frame, if the rows make an orbit only in Earth-fixed axes. */
  readonly ifEarthFixed?: () => void;
}

const stateOf = ({ values }: Sample): StateVector => stateInRow([0, ...values]);

/** The slope at `at` of Lagrange's polynomial through the positions. */
function slopeAt(at: Sample, stencil: readonly Sample[]): Vec3 {
  const others = stencil.filter((sample) => secondsBetween(at, sample) !== 0);
  const times = others.map((sample) => secondsBetween(at, sample));
  return others.reduce((slope, { values }, j) => {
    const weight = times.reduce((product, t, k) => (k === j ? product / t : (product * t) / (t - times[j])), 1);
    return add(slope, scale(subtract(vec3At(values), vec3At(at.values)), weight));
  }, ZERO);
}

function withVelocities(positions: readonly Sample[]): Sample[] {
  const samples = positions.filter((sample, i) => i === 0 || secondsBetween(positions[i - 1], sample) > 0);
  if (samples.length < STENCIL.least) return [];
  return samples.map((sample, i) => {
    const first = Math.max(0, Math.min(i - (STENCIL.usual >> 1), samples.length - STENCIL.usual));
    return {
      ...sample,
      values: [...vec3At(sample.values), ...slopeAt(sample, samples.slice(first, first + STENCIL.usual))],
    };
  });
}

function inGcrf({ samples }: Stretch, frame: Frame, hasVelocities: boolean, axesDate?: Instant): Sample[] {
  if (frame === 'GCRF') return hasVelocities ? [...samples] : withVelocities(samples);
  if (!hasVelocities) {
    const turned = ({ time, values }: Sample): Vec3 => transform(toGcrf(frame, axesDate ?? time), vec3At(values));
    return withVelocities(samples.map((sample) => ({ ...sample, values: turned(sample) })));
  }
  return samples.map((sample) => {
    const { position, velocity } = stateToGcrf(frame, sample.time, stateOf(sample), axesDate);
    return { ...sample, values: [...scale(position, 1 / KM), ...scale(velocity, 1 / KM)] };
  });
}

/** How far, as a share of the speed, a state flown under J2 typically misses a later one. 0 if that cannot be told. */
function typicalMiss(samples: readonly Sample[]): number {
  const misses: number[] = [];
  const stride = Math.ceil(samples.length / PAIRS_CHECKED);
  for (let i = 0; i < samples.length - 1; i += stride) {
    let j = i + 1;
    while (j < samples.length - 1 && secondsBetween(samples[i], samples[j + 1]) <= BASELINE) j++;
    const [from, to, seconds] = [stateOf(samples[i]), stateOf(samples[j]), secondsBetween(samples[i], samples[j])];
    const timeScale = timeScaleOfMotion(from);
    if (seconds === 0 || seconds > timeScale) continue;
    const flown = propagateJ2(from, earthAxis(samples[i].time), seconds);
    const miss = norm(subtract(flown.position, to.position)) / seconds + norm(subtract(flown.velocity, to.velocity));
    misses.push((miss * timeScale) / norm(from.position));
  }
  return misses.length > 0 ? median(misses) : 0;
}

/** One row with a wrong time or a slipped digit leaves the typical miss as it was. */
function warnOfJump(samples: readonly Sample[], { warnings }: Account): void {
  const jump = samples.find((sample, i) => {
    if (i === 0) return false;
    const [from, to, seconds] = [stateOf(samples[i - 1]), stateOf(sample), secondsBetween(samples[i - 1], sample)];
    if (seconds === 0 || seconds > 0.5 * timeScaleOfMotion(from)) return false;
    const travel = scale(add(from.velocity, to.velocity), seconds / 2);
    return norm(subtract(subtract(to.position, from.position), travel)) > 0.1 * norm(travel) + KM;
  });
  if (jump)
    warnings.push({
      line: jump.line,
      message: 'this position does not follow from the row before; check its time and its values',
    });
}

/** An orbit from rows as they come: in any order, with gaps, and with velocities that are missing or wrong. */
export function orbitOfSeries(
  { name, line, frame, axesDate, ifEarthFixed, ...series }: StateSeries,
  account: Account,
): ReadOrbit {
  const samples = inOrderOfTime(series.samples, account);
  if (samples.length < 2) refuseAt(line, 'an orbit needs two times or more that have a position');
  refuseSharedTimes(samples);
  for (const { line: at, values } of samples)
    atLine(at, '', () => checkStateVector(stateInRow([0, ...values, 0, 0, 0]), [], []));
  const hasVelocities = samples[0].values.length > 3;
  const given = splitAtGaps(samples, 'states', account, (seconds) => seconds > LONGEST_FILLED);
  const longest = given.reduce((a, b) => (b.samples.length > a.samples.length ? b : a));
  const part = { line, samples: longest.samples.slice(0, 1000) };
  if (!hasVelocities) {
    const step = median(part.samples.slice(1).map((sample, i) => secondsBetween(part.samples[i], sample)));
    const widest = WIDEST_STEP * timeScaleOfMotion({ position: stateOf(samples[0]).position, velocity: ZERO });
    if (part.samples.length < STENCIL.least || step > widest)
      refuseAt(
        line,
        `with no velocities, this orbit needs ${STENCIL.least} or more positions at most ${Math.round(widest)} s apart`,
      );
  }

  const missIn = (axes: Frame, withGiven: boolean): number => {
    const states = inGcrf(part, axes, withGiven, axesDate);
    return states.length > 0 ? typicalMiss(states) : Infinity;
  };
  const miss = missIn(frame, hasVelocities);
  if (ifEarthFixed && miss > LARGEST_MISS / 20 && missIn('ITRF', hasVelocities) < Math.min(LARGEST_MISS, miss / 5))
    ifEarthFixed();
  const dropsVelocities = hasVelocities && miss > LARGEST_MISS && missIn(frame, false) < LARGEST_MISS;
  if (dropsVelocities) {
    const message =
      'the velocities do not lead from one position to the next, so they are worked out from the positions instead';
    account.warnings.push({ line, message });
    account.leftOut.push('the velocities');
  } else if (miss > LARGEST_MISS) {
    const what = hasVelocities ? 'positions and velocities' : 'positions';
    const other = frame === 'ITRF' ? 'inertial' : 'Earth-fixed';
    const message = `the ${what} do not follow an orbit from row to row; check the times and the units, and whether the axes are ${other}`;
    account.warnings.push({ line, message });
  }

  const stretches = given.map((stretch) => ({
    ...stretch,
    samples: inGcrf(stretch, frame, hasVelocities && !dropsVelocities, axesDate),
  }));
  const kept = stretches.filter((stretch) => stretch.samples.length > 0);
  leaveOut(account, stretches.length - kept.length, 'segment', 'with too few positions to give velocities');
  if (miss <= LARGEST_MISS) for (const stretch of kept.slice(0, 20)) warnOfJump(stretch.samples, account);
  return tableOrbit(name, kept);
}
