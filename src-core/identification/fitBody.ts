import { inverse, Matrix } from 'ml-matrix';
import { InputError } from '../input/InputError.ts';
import { norm, subtract } from '../math/vec3.ts';
import { principalMoments } from '../spacecraft/inertia.ts';
import type { Spacecraft } from '../spacecraft/Spacecraft.ts';
import { windowsOf, type Drive, type DriveRow } from '../telemetry/Drive.ts';
import { REPLAY_SECONDS, withWheelsShifted } from '../telemetry/replay.ts';
import { MomentumBalance } from './MomentumBalance.ts';
import { ELEMENTS, Parameters, type Group } from './parameters.ts';
import { robustFit, type Fit, type FitProblem } from './robustFit.ts';

/** These bound the work, whatever the length of the record. */
const MOST_PER_WINDOW = 400;
const MOST_POINTS = 4000;
const FEWEST_POINTS = 8;
/** Whole steps by which the wheels' clock is tried against the rates'. */
const LARGEST_SHIFT = { seconds: 6, steps: 10 };

/**
 * The effects that are tried beside the inertia, with the share of the residual that each must remove. One that explains
 * little on real data fits some other error, and predicts worse. Axes can stand in for products of inertia, so need most.
 */
const LEAST_GAIN: Readonly<Record<Exclude<Group, 'inertia'>, number>> = {
  timeOffset: 0.05,
  residualDipole: 0.03,
  steadyTorque: 0.05,
  gyroBias: 0.05,
  wheelAxes: 0.3,
};
/** An effect counts as seen if it is this many σ from the first guess. */
const SEEN = 4;
/** An element of the inertia with a larger σ, as a share of its moments, is left as it was. */
const LARGEST_SIGMA = 0.2;

/** In order of preference. The noise of integrated rates adds up, and only the scatter of several windows shows it. */
const WINDOWINGS = [true, false].flatMap((usesAttitude) =>
  [16, 4, 2].map((times) => ({ seconds: times * REPLAY_SECONDS, usesAttitude })),
);
const FEWEST_WINDOWS = 5;
/** Longer windows may raise the residual by no more than the first, and must narrow the σ to the second. */
const LARGEST_GROWTH = 1.12;
const LEAST_NARROWING = 0.8;

export interface BodyFit {
  readonly layout: Parameters;
  readonly values: readonly number[];
  /** The σ of each parameter: from the fit, or from the trial that did not bring it in. Infinity if it was not tried. */
  readonly sigmas: readonly number[];
  /** The parameters that were changed. */
  readonly fitted: ReadonlySet<number>;
  /** Whole steps of time offset, in seconds. The parameter adds to it. */
  readonly shift: number;
  readonly windows: number;
  readonly points: number;
}

/** Of a long record, the windows in which the rate changes most. */
function busiest(windows: readonly (readonly DriveRow[])[]): (readonly DriveRow[])[] {
  const activity = (rows: readonly DriveRow[]): number =>
    rows.reduce((sum, { rate }) => sum + norm(subtract(rate, rows[0].rate)), 0) / rows.length;
  let points = 0;
  return windows
    .map((rows) => ({ rows, activity: activity(rows) }))
    .sort((a, b) => b.activity - a.activity)
    .filter(({ rows }) => (points += Math.min(rows.length, MOST_PER_WINDOW)) <= MOST_POINTS)
    .map(({ rows }) => rows);
}

const SHORT = { seconds: REPLAY_SECONDS, usesAttitude: false };

/** How the record is cut up, and whether its attitudes tell how far the body turned. */
interface Windowing {
  readonly seconds: number;
  readonly usesAttitude: boolean;
}

function problemOf(drive: Drive, layout: Parameters, { seconds, usesAttitude }: Windowing): FitProblem {
  const balance = new MomentumBalance(busiest(windowsOf(drive, seconds)), MOST_PER_WINDOW, usesAttitude);
  return {
    edges: balance.edges,
    residuals: (values, weights) => balance.residuals(layout.model(values), weights),
    isValid: (values) => values.every(Number.isFinite) && principalMoments(layout.inertia(values))[0] > 0,
  };
}

const momentSigmas = ({ covariance }: Fit): number[] => covariance.diag().slice(0, 3).map(Math.sqrt);
const worstSigma = (fit: Fit): number => Math.max(...momentSigmas(fit));
const pointsIn = ({ edges }: FitProblem): number => edges[edges.length - 1];

/** Interpolating would smooth the noise and so favour half steps, so only whole ones are tried. */
function bestShift(drive: Drive, layout: Parameters, values: readonly number[]): number {
  const reach = Math.min(LARGEST_SHIFT.steps, Math.floor(LARGEST_SHIFT.seconds / drive.step));
  const sizeAt = (steps: number): number => {
    const problem = problemOf(withWheelsShifted(drive, steps * drive.step), layout, SHORT);
    const residuals = problem.residuals(values, new Float64Array(pointsIn(problem)).fill(1));
    return pointsIn(problem) < FEWEST_POINTS
      ? Infinity
      : residuals.reduce((sum, value) => sum + Math.abs(value), 0) / residuals.length;
  };
  let [best, least] = [0, (1 - 2 * LEAST_GAIN.timeOffset) * sizeAt(0)];
  for (const direction of [1, -1]) {
    for (let steps = direction, before = Infinity; Math.abs(steps) <= reach; steps += direction) {
      const size = sizeAt(steps);
      if (size < least) [best, least] = [steps, size];
      if (size > before) break;
      before = size;
    }
  }
  return best * drive.step;
}

/** How many σ the last `count` free parameters are from the first guess, less what chance gives so many. */
function significance({ parameters, covariance }: Fit, free: readonly number[], count: number): number {
  const first = free.length - count;
  const change = Matrix.columnVector(free.slice(first).map((i) => parameters[i]));
  const own = covariance.subMatrix(first, free.length - 1, first, free.length - 1);
  return Math.sqrt(Math.max(0, change.transpose().mmul(inverse(own, true)).mmul(change).get(0, 0) - count));
}

/** Fits the inertia, and then brings in each other effect that the data clearly show, the largest first. */
export function fitBody(drive: Drive, spacecraft: Spacecraft): BodyFit {
  const layout = new Parameters(spacecraft, drive.step);
  let problem = problemOf(drive, layout, SHORT);
  if (pointsIn(problem) < FEWEST_POINTS) {
    throw new InputError(
      `a fit needs ${FEWEST_POINTS} rows or more, in stretches without gaps, that have both the body rates and the speeds or commands of the wheels`,
    );
  }
  let free = layout.of.inertia;
  let fit = robustFit(problem, Array(layout.count).fill(0), free);
  const hasWheels = spacecraft.wheels.length > 0;
  const shift = hasWheels ? bestShift(drive, layout, fit.parameters) : 0;
  const shifted = withWheelsShifted(drive, shift);
  if (shift !== 0) {
    problem = problemOf(shifted, layout, SHORT);
    free = [...free, ...layout.of.timeOffset];
    fit = robustFit(problem, fit.parameters, free);
  }

  // A slow slew shows little in half a minute. Longer windows are taken for as long as the balance holds over them.
  const short = fit;
  const hasAttitude = shifted.stretches.every((rows) => rows.every(({ attitude }) => attitude));
  for (const windowing of WINDOWINGS.filter(({ usesAttitude }) => hasAttitude || !usesAttitude)) {
    const longer = problemOf(shifted, layout, windowing);
    if (!windowing.usesAttitude && longer.edges.length <= FEWEST_WINDOWS) continue;
    const trial = robustFit(longer, fit.parameters, free);
    if (trial.spread > LARGEST_GROWTH * short.spread || worstSigma(trial) > LEAST_NARROWING * worstSigma(short))
      continue;
    [problem, fit] = [longer, trial];
    break;
  }

  const sigmas = Array<number>(layout.count).fill(Infinity);
  const noteSigmas = ({ covariance }: Fit, indices: readonly number[], of: readonly number[]): void => {
    for (const i of of) sigmas[i] = Math.sqrt(covariance.get(indices.indexOf(i), indices.indexOf(i)));
  };
  const canAct = {
    timeOffset: hasWheels && shift === 0,
    residualDipole: drive.hasField,
    steadyTorque: true,
    gyroBias: true,
    wheelAxes: hasWheels,
  };
  let open = (Object.keys(LEAST_GAIN) as (keyof typeof LEAST_GAIN)[]).filter((group) => canAct[group]);
  // With no moment known, a torque has nothing to be measured against.
  if (Math.min(...momentSigmas(fit)) > LARGEST_SIGMA) open = [];
  while (open.length > 0) {
    const { parameters, spread } = fit;
    const trials = open.map((group) => {
      const indices = [...free, ...layout.of[group]];
      const trial = robustFit(problem, parameters, indices);
      noteSigmas(trial, indices, layout.of[group]);
      const gain = 1 - trial.spread / spread;
      const isSeen = gain > LEAST_GAIN[group] && significance(trial, indices, layout.of[group].length) > SEEN;
      return { group, indices, trial, merit: isSeen ? gain - LEAST_GAIN[group] : 0 };
    });
    const best = trials.reduce((a, b) => (b.merit > a.merit ? b : a));
    if (best.merit === 0) break;
    [fit, free, open] = [best.trial, best.indices, open.filter((group) => group !== best.group)];
  }
  noteSigmas(fit, free, free);

  // The σ stay those of the whole fit, in which the elements that are now held were unknown too.
  const isDetermined = (i: number): boolean => {
    if (i < 3) return sigmas[i] < LARGEST_SIGMA;
    return i >= ELEMENTS.length || (sigmas[i] / 2 < LARGEST_SIGMA && ELEMENTS[i].some(isDetermined));
  };
  const fitted = free.filter(isDetermined);
  const start = fit.parameters.map((value, i) => (fitted.includes(i) ? value : 0));
  const refit = (): readonly number[] =>
    robustFit(problem, problem.isValid(start) ? start : start.map(() => 0), fitted).parameters;
  const values = fitted.length === free.length || fitted.length === 0 ? start : refit();
  return {
    layout,
    values,
    sigmas,
    fitted: new Set(fitted),
    shift,
    windows: problem.edges.length - 1,
    points: pointsIn(problem),
  };
}
