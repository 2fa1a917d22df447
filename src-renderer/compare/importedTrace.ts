import { boundsOf } from '../../src-core/presentation/plot/boundsOf.ts';
import type { Outcome } from '../../src-core/presentation/plot/figureColumns.ts';
import type { Trace } from '../../src-core/presentation/plot/Trace.ts';
import { AttitudeHistory } from '../../src-core/guidance/AttitudeHistory.ts';
import { describeMotion } from '../../src-core/history/describeMotion.ts';
import { measureFigures } from '../../src-core/history/measureFigures.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import { assessmentVerdict, type Verdict } from '../../src-core/run/verdictOf.ts';
import { buildMission } from '../../src-core/scenario/buildMission.ts';
import { parseScenario } from '../../src-core/scenario/checkScenario.ts';
import { judgeHistory } from '../../src-core/scenario/judgeHistory.ts';
import { RATE_OFFSET, WHEEL_OFFSET } from '../../src-core/spacecraft/Spacecraft.ts';

/** Between sparse rows the history is sampled this finely, since the goals move on. */
const LEAST_SAMPLES = 500;

/** An imported attitude history on its scenario's clock, judged by that scenario's goals. */
export function importedTrace(
  document: JsonObject,
  name: string,
): Pick<Trace, 'history' | 'bounds'> & { outcome: Outcome; verdict: Verdict } {
  const { scenario } = parseScenario(document);
  const mission = buildMission(scenario);
  const { duration, goals, orbit, tolerance } = mission;
  const imported = new AttitudeHistory(scenario.attitude_histories[name], orbit.start);
  const { segments } = imported;

  const [from, until] = [Math.max(0, segments.first), Math.min(duration, segments.last)];
  const rows = segments.times.flatMap((times) => [...times]).filter((time) => time > from && time < until);
  const fill = rows.length < LEAST_SAMPLES ? LEAST_SAMPLES : 1;
  const grid = Array.from({ length: fill }, (_, i) => from + ((until - from) * i) / fill);
  const t = Float64Array.from(new Set([...rows, ...grid, until])).sort();
  if (from >= until || !t.some((time) => segments.covers(time))) {
    throw new InputError(`It ${segments.describeGap(0, duration)}.`);
  }

  const states = new Float64Array(t.length * WHEEL_OFFSET);
  t.forEach((time, row) => {
    const { attitude, rate } = imported.at(time);
    states.set(attitude, row * WHEEL_OFFSET);
    states.set(rate, row * WHEEL_OFFSET + RATE_OFFSET);
  });
  // Nothing is known of the actuators.
  const spacecraft = { ...mission.spacecraft, rods: [], wheels: [], torquers: [] };
  const history = describeMotion({ spacecraft, goals }, t, states, new Float64Array());
  const outcome = { ...measureFigures(history, spacecraft, tolerance), effort: undefined };
  const assessment = judgeHistory(scenario, history, {}, orbit);
  // What lies in a gap is not known, however good the attitudes on both sides of it are.
  const isWhole = t.every((time) => segments.covers(time));
  const verdict = assessmentVerdict(isWhole ? assessment : { ...assessment, complete: false, passed: false });
  for (const values of Object.values(history.signals)) {
    const width = values.length / t.length;
    t.forEach((time, row) => segments.covers(time) || values.fill(NaN, row * width, (row + 1) * width));
  }
  return { history, outcome, verdict, bounds: boundsOf(mission, scenario.planner.constraints, 'flight') };
}
