import { copyInto } from '../math/inPlace.ts';
import { conjugate } from '../math/quaternion.ts';
import { cross, norm, type Vec3 } from '../math/vec3.ts';
import type { Goal, Reference } from './Goal.ts';
import type { GoalContext } from './GoalContext.ts';
import type { GoalSettings } from './goalSchema.ts';
import { MovingVector } from './MovingVector.ts';
import { resolveAxis } from '../spacecraft/resolveAxis.ts';
import { buildTarget, formatDirection } from './Target.ts';
import { PARALLEL, Triad, triadOf } from './Triad.ts';

export type PointSettings = Extract<GoalSettings, { type: 'point' }>;

export function pointGoal(settings: PointSettings, { spacecraft, orbit, path, warnings }: GoalContext): Goal {
  const { from_s: from, secondary } = settings;
  const bodyAxis = resolveAxis(spacecraft, settings.axis, [...path, 'axis']);
  const axis = Float64Array.from(bodyAxis);
  const target = buildTarget(settings.target, orbit);
  const label = `${axisLabel(settings.axis)} to ${target.label}`;
  const site = settings.target.type === 'ground' && !settings.target.opposite ? settings.target : undefined;

  if (secondary) {
    const secondAxis = resolveAxis(spacecraft, secondary.axis, [...path, 'secondary', 'axis']);
    if (norm(cross(bodyAxis, secondAxis)) >= PARALLEL) {
      const secondTarget = buildTarget(secondary.target, orbit);
      const triad = new Triad(conjugate(triadOf(bodyAxis, secondAxis)));
      return {
        from,
        label: `${label}, ${axisLabel(secondary.axis)} towards ${secondTarget.label}`,
        site,
        reference(t, out, offsets) {
          target.motion(t, triad.first, offsets);
          secondTarget.motion(t, triad.second, offsets);
          if (!triad.refer(out)) referToDirection(axis, triad.first, out);
        },
      };
    }
    const message = 'is parallel to the primary axis, so it fixes no roll; only the primary is kept';
    warnings.push({ path: [...path, 'secondary', 'axis'], message });
  }

  const direction = new MovingVector();
  return {
    from,
    label,
    site,
    reference(t, out, offsets) {
      target.motion(t, direction, offsets);
      referToDirection(axis, direction, out);
    },
  };
}

export function referToDirection(axis: Float64Array, direction: MovingVector, out: Reference): void {
  out.kind = 'direction';
  copyInto(axis, 0, 3, out.axis, 0);
  copyInto(direction.value, 0, 3, out.direction, 0);
  out.holdStill();
  direction.addTurn(out.rate, out.acceleration);
}

export function axisLabel(axis: string | Vec3): string {
  if (typeof axis === 'string') return axis;
  const index = axis.findIndex(Boolean);
  return axis.filter(Boolean).length === 1 ? `${axis[index] < 0 ? '−' : '+'}${'xyz'[index]}` : formatDirection(axis);
}
