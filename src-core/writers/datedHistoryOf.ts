import { InputError, type Problem } from '../input/InputError.ts';
import { DEGREE } from '../math/units.ts';
import { norm, vec3At } from '../math/vec3.ts';
import type { OrbitSettings } from '../orbit/orbitSchema.ts';
import type { HistoryRun } from '../run/Run.ts';
import { verdictOf } from '../run/verdictOf.ts';
import type { Scenario } from '../scenario/scenarioSchema.ts';
import { Instant } from '../time/Instant.ts';
import { recorded, type DatedHistory } from './DatedHistory.ts';

const COARSE_TURN = 90 * DEGREE;
const COARSE_ORBIT_STEP = 300;
const FIRST_LAUNCH_YEAR = 57;

/** Columns 10 to 17 of a two-line set hold it as 98067A. */
function designatorOf(orbit: OrbitSettings): string | undefined {
  const line = orbit.type === 'tle' ? orbit.lines[orbit.lines.length - 2] : '';
  const [, year, piece] = /^1\s+\S+\s+(\d\d)(\d{3}[A-Z]{1,3})\s/.exec(line) ?? [];
  return year && `${Number(year) < FIRST_LAUNCH_YEAR ? 20 : 19}${year}-${piece}`;
}

/** What is wrong with the run. The file says so too, as it may travel without the verdict. */
export function faultOfRun(run: HistoryRun): string | undefined {
  if (run.kind === 'plan' && !run.summary.feasible) return 'The plan is not feasible';
  if (run.kind === 'simulation' && run.summary.failure)
    return `The simulation ended early, at ${run.summary.failure.time} s`;
  const { tone, text } = verdictOf(run);
  return tone === 'bad' ? `The run did not pass: ${text.replaceAll(' ·', ';')}` : undefined;
}

export function datedHistoryOf(run: HistoryRun, scenario: Scenario): DatedHistory {
  const { history } = run.result;
  const finite = (['attitude', 'rate'] as const).every((id) => recorded(history, id).every(Number.isFinite));
  if (history.t.length < 2 || !finite) {
    throw new InputError(
      'The run diverged or stopped at once, so it has no motion to hand on. Its CSV shows what there is.',
    );
  }
  const source = `Slewbench ${run.productVersion} ${run.kind} of ${run.createdAt.slice(0, 19)}Z: ${run.name}`;
  return {
    name: scenario.name,
    objectId: designatorOf(scenario.orbit),
    origin: [faultOfRun(run), source].filter(Boolean).join('. '),
    start: Instant.parse(scenario.start),
    history,
  };
}

/** Any interpolation goes wrong where the recorded rows are too far apart. */
export function samplingWarnings({ history }: DatedHistory, of: 'attitude' | 'orbit'): Problem[] {
  const { t } = history;
  const rate = recorded(history, 'rate');
  const speed = (row: number): number => norm(vec3At(rate, 3 * row));
  const largest = (size: (row: number, step: number) => number): number =>
    t.reduce((most, time, row) => (row === 0 ? 0 : Math.max(most, size(row, time - t[row - 1]))), 0);
  const advice = "so what lies between them is uncertain. Shorten the last pass's dt, or simulation.record_every_s";
  if (of === 'orbit') {
    const step = largest((_, seconds) => seconds);
    return step > COARSE_ORBIT_STEP ? [{ message: `The rows are up to ${Math.round(step)} s apart, ${advice}` }] : [];
  }
  const turn = largest((row, seconds) => (seconds * (speed(row - 1) + speed(row))) / 2);
  const message = `The spacecraft turns up to ${Math.round(turn / DEGREE)}° between rows, ${advice}`;
  return turn > COARSE_TURN ? [{ message }] : [];
}
