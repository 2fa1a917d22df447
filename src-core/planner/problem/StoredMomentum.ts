import type { Span } from '../../events/Span.ts';
import { attitudesOn } from '../../guidance/attitudeOn.ts';
import type { Reference } from '../../guidance/Goal.ts';
import type { Mission } from '../../guidance/Mission.ts';
import { transform } from '../../math/mat3.ts';
import { conjugate, quaternionAt, rotate } from '../../math/quaternion.ts';
import { add, cross, dot, norm, scale, unit, vec3At, type Vec3 } from '../../math/vec3.ts';
import { HELD_SHARE } from '../../requirements/GoalWatch.ts';
import { RATE_OFFSET, WHEEL_OFFSET } from '../../spacecraft/Spacecraft.ts';
import type { PlannerSettings } from '../plannerSchema.ts';
import { referenceOfGoal } from './Miss.ts';
import { BEYOND_THE_WHEELS } from './tuning.ts';

/** Tesla. The Earth's field is nowhere stronger above the air. */
const STRONGEST_FIELD = 6e-5;

/**
 * The angular momentum that a mission starts with is fixed in space, and only outside torque changes it. On a goal the
 * wheels must hold all of it, which they can do in some directions of the body and not in others.
 */
export class StoredMomentum {
  /** In N·m·s. */
  readonly size: number;
  private readonly inertial: Vec3;
  private readonly inertia: Mission['spacecraft']['inertia'];
  /** The faces of the wheels' envelope, each as its normal over its distance from the centre. */
  private readonly faces: Vec3[] = [];
  /** No outside torque in the plan's model is larger. */
  private readonly mostTorque: number;

  constructor({ spacecraft, initialState }: Mission, { constraints, disturbances }: PlannerSettings) {
    const { inertia, rods, wheels, torquers } = spacecraft;
    const inBody = wheels.reduce(
      (sum, { axis }, i) => add(sum, scale(axis, initialState[WHEEL_OFFSET + i])),
      transform(inertia, vec3At(initialState, RATE_OFFSET)),
    );
    this.inertia = inertia;
    this.inertial = rotate(quaternionAt(initialState), inBody);
    this.size = norm(inBody);
    const isDisturbed = Object.values(disturbances).includes(true);
    const hasNoBound = isDisturbed || torquers.length > 0 || constraints.u_max !== undefined;
    this.mostTorque = hasNoBound ? Infinity : STRONGEST_FIELD * rods.reduce((sum, rod) => sum + rod.maxCommand, 0);

    for (const [i, first] of wheels.entries()) {
      for (const across of wheels.slice(0, i).map(({ axis }) => cross(axis, first.axis))) {
        if (norm(across) < 1e-6) continue;
        const normal = unit(across);
        const reach = wheels.reduce((sum, { axis, maxMomentum }) => sum + Math.abs(dot(axis, normal)) * maxMomentum, 0);
        // Wheels in one plane lack an axis, which is another fault.
        if (reach > 1e-6 * first.maxMomentum)
          this.faces.push(scale(normal, 1 / (reach * constraints.rw_momentum_limit_scale)));
      }
    }
  }

  /**
   * The least share of their limit that the wheels would need on a reference at time t, if that is more than they have
   * even at `slack` radians from it. Undefined where it may fit.
   */
  overload(reference: Reference, t: number, slack: number): number | undefined {
    if (reference.kind === 'free' || this.mostTorque === Infinity) return undefined;
    const rate = vec3At(reference.rate);
    const unloaded = this.mostTorque * t;
    const mostInertia = Math.hypot(...this.inertia.flat());
    const most = this.size + mostInertia * norm(rate) - unloaded;
    if (this.faces.every((face) => norm(face) * most <= 1)) return undefined;

    // The best roll may lie between two of those that are tried.
    const unsure =
      unloaded + this.size * (slack + (reference.kind === 'direction' ? Math.PI / BEYOND_THE_WHEELS.rolls : 0));
    let least = Infinity;
    for (const attitude of attitudesOn(reference, BEYOND_THE_WHEELS.rolls)) {
      const back = conjugate(attitude);
      const needed = add(rotate(back, this.inertial), scale(transform(this.inertia, rotate(back, rate)), -1));
      if (this.faces.every((face) => Math.abs(dot(face, needed)) - norm(face) * unsure <= 1)) return undefined;
      least = Math.min(
        least,
        Math.max(...this.faces.map((face) => Math.abs(dot(face, needed)) - norm(face) * unloaded)),
      );
    }
    return least;
  }
}

/** The time of each goal that will be missed because, in its hold, the wheels cannot store the momentum. */
export function spansBeyondTheWheels(mission: Mission, settings: PlannerSettings): Span[] {
  const { goals } = mission;
  if (mission.spacecraft.wheels.length < 3) return [];
  const stored = new StoredMomentum(mission, settings);
  const { times } = BEYOND_THE_WHEELS;
  return goals.flatMap((goal, i) => {
    const span = { from: goal.from, to: Math.min(goals[i + 1]?.from ?? Infinity, mission.duration) };
    const hold = HELD_SHARE * (span.to - span.from);
    const slack = goal.requirement ? (goal.requirement.error ?? Math.PI) : mission.tolerance;
    const isOverloaded = (t: number): boolean => stored.overload(referenceOfGoal(goal, t), t, slack) !== undefined;
    const probes = Array.from({ length: times }, (_, n) => span.to - (hold * n) / (times - 1));
    return hold > 0 && probes.some(isOverloaded) ? [span] : [];
  });
}
