import type { Orbit } from '../environment/Orbit.ts';
import { copyInto } from '../math/inPlace.ts';
import { conjugate, multiply, type Quaternion } from '../math/quaternion.ts';
import { toQuaternion } from '../spacecraft/attitudeSchema.ts';
import type { Goal } from './Goal.ts';
import type { GoalContext } from './GoalContext.ts';
import type { GoalSettings } from './goalSchema.ts';
import { buildTarget } from './Target.ts';
import { Triad, triadOf } from './Triad.ts';

export function attitudeGoal(settings: Extract<GoalSettings, { type: 'attitude' }>, { orbit }: GoalContext): Goal {
  const from = settings.from_s;
  const bodyToFrame = multiply(toQuaternion(settings.attitude), conjugate(toQuaternion(settings.body_offset)));

  if (settings.frame === 'inertial') {
    const attitude = Float64Array.from(bodyToFrame);
    return {
      from,
      label: 'Inertial attitude',
      reference(_t, out) {
        out.kind = 'attitude';
        copyInto(attitude, 0, 4, out.attitude, 0);
        out.holdStill();
      },
    };
  }

  return orbitFrameGoal(from, bodyToFrame, orbit);
}

export function orbitFrameGoal(from: number, bodyToFrame: Quaternion, orbit: Orbit): Goal {
  const radial = buildTarget({ type: 'nadir', opposite: true }, orbit);
  const normal = buildTarget({ type: 'orbit_normal', opposite: false }, orbit);
  const triad = new Triad(multiply(conjugate(triadOf([1, 0, 0], [0, 0, 1])), bodyToFrame));
  return {
    from,
    label: 'Attitude in the orbit frame',
    reference(t, out, offsets) {
      radial.motion(t, triad.first, offsets);
      normal.motion(t, triad.second, offsets);
      triad.refer(out);
    },
  };
}
