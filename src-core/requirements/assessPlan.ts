import type { Mission } from '../guidance/Mission.ts';
import type { History } from '../history/History.ts';
import { copyInto } from '../math/inPlace.ts';
import type { Dynamics } from '../spacecraft/Dynamics.ts';
import { squaredRateOf, WHEEL_OFFSET } from '../spacecraft/Spacecraft.ts';
import { JUDGED_STEP, JUDGED_TURN, MOST_SAMPLES } from './assessHistory.ts';
import type { Assessment } from './Assessment.ts';
import { Judge, type JudgeOptions } from './Judge.ts';
import type { LimitSettings } from './limits/buildLimits.ts';

/** A row of states and a row of SI commands for each time. */
interface Knots {
  readonly t: Float64Array;
  readonly states: Float64Array;
  readonly commands: Float64Array;
}

const LEAST_SAMPLES = 4;
/** Radians of nutation in one step, which RK4 then follows to one part in 10⁴. */
const NUTATION_PER_STEP = 0.4;

/** Judges a plan between its knots too, by flying each interval again. `signals` are the battery's, at the knots. */
export function assessPlan(
  mission: Mission,
  settings: LimitSettings,
  dynamics: Dynamics,
  { t, states, commands }: Knots,
  options: JudgeOptions = {},
): { assessment: Assessment; signals: History['signals'] } {
  const judge = new Judge(mission, settings, 'plan', options);
  const { battery } = judge;
  const state = new Float64Array(states.length / t.length);
  const sample = { t: 0, errorAngle: NaN, state, commands: new Float64Array(commands.length / t.length) };
  const show = (time: number): void => {
    sample.t = time;
    sample.errorAngle = judge.errorAt(time, state);
    judge.add(sample);
  };
  const signals = battery && {
    battery: new Float64Array(t.length),
    generatedPower: new Float64Array(t.length),
    drawnPower: new Float64Array(t.length),
  };
  // An eclipse or a required window can tell within seconds, however slowly the body turns.
  const longestStep = battery || mission.goals.some(({ requirement }) => requirement) ? JUDGED_STEP : Infinity;
  const compliance = Math.max(...dynamics.compliance);

  for (let k = 0; k < t.length; k++) {
    copyInto(states, k * state.length, state.length, state, 0);
    copyInto(commands, k * sample.commands.length, sample.commands.length, sample.commands, 0);
    show(t[k]);
    if (battery && signals) {
      signals.battery[k] = battery.charge;
      signals.generatedPower[k] = battery.generated;
      signals.drawnPower[k] = battery.load;
    }
    if (k === t.length - 1) break;
    const span = t[k + 1] - t[k];
    const rate = Math.sqrt(Math.max(squaredRateOf(state), squaredRateOf(states, (k + 1) * state.length)));
    const nutation = compliance * storedMomentum(mission, state);
    const needed = span * Math.max(rate / JUDGED_TURN, nutation / NUTATION_PER_STEP, 1 / longestStep);
    const count = Math.min(MOST_SAMPLES, Math.max(LEAST_SAMPLES, Math.ceil(needed)));
    dynamics.hold(sample.commands);
    for (let i = 1; i < count; i++) {
      dynamics.advance(state, t[k] + ((i - 1) * span) / count, span / count);
      show(t[k] + (i * span) / count);
    }
  }
  return { assessment: judge.assessment(), signals: signals ?? {} };
}

function storedMomentum({ spacecraft: { wheels } }: Mission, state: Float64Array): number {
  let [x, y, z] = [0, 0, 0];
  wheels.forEach(({ axis }, i) => {
    x += axis[0] * state[WHEEL_OFFSET + i];
    y += axis[1] * state[WHEEL_OFFSET + i];
    z += axis[2] * state[WHEEL_OFFSET + i];
  });
  return Math.sqrt(x * x + y * y + z * z);
}
