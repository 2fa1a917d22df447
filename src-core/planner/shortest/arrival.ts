import { goalAt } from '../../guidance/Goal.ts';
import type { Mission } from '../../guidance/Mission.ts';
import { dot3 } from '../../math/inPlace.ts';
import { GoalDeviation } from '../../requirements/goalMeasures.ts';
import type { Miss } from '../problem/Miss.ts';
import { ARRIVAL } from './tuning.ts';

/** A roll that the goal leaves free need not stop, so it is no part of the rate. */
export function missAt({ goals }: Mission, t: number, state: Float64Array): Miss {
  const deviation = new GoalDeviation();
  deviation.update(goalAt(goals, t), t, state);
  const { error, smear } = deviation;
  return { angle: error.free ? 0 : error.angle, rate: Math.sqrt(dot3(smear, smear)) };
}

export function widestMiss({ tolerance }: Mission): number {
  return Math.min(ARRIVAL.widestAngle, tolerance / 2);
}

/** How near a manoeuvre of this duration must end to the goal and its rate. */
export function allowedMiss(mission: Mission, duration: number): Miss {
  const { slack, narrowestAngle } = ARRIVAL;
  const { angle, rate } = missAt(mission, duration, mission.initialState);
  const turn = Math.max(angle, (rate * duration) / 2, narrowestAngle / slack);
  return { angle: Math.min(slack * turn, widestMiss(mission)), rate: (slack * turn) / duration };
}

export function hasArrived(mission: Mission, t: number, state: Float64Array): boolean {
  const [miss, allowed] = [missAt(mission, t, state), allowedMiss(mission, t)];
  return miss.angle <= allowed.angle && miss.rate <= allowed.rate;
}
