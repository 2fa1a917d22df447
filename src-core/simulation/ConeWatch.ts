import type { Sample } from '../history/FigureTally.ts';
import type { Problem } from '../input/InputError.ts';
import { formatAngle, formatSeconds } from '../math/formatQuantity.ts';
import { dot3, rotateBackInto } from '../math/inPlace.ts';
import { clamp, DEGREE } from '../math/units.ts';
import type { Cone } from '../planner/cones.ts';

/** A plan runs along a cone's edge, and may itself be about this far over it. */
const SLIGHT = 0.2 * DEGREE;

/** Finds, over every step, how far a flight strays to the wrong side of each of the planner's cones. */
export class ConeWatch {
  private readonly watched: readonly { cone: Cone; axis: Float64Array; depth: number; time: number }[];
  private readonly centre = new Float64Array(3);

  constructor(cones: readonly Cone[]) {
    this.watched = cones.map((cone) => ({ cone, axis: Float64Array.from(cone.axis), depth: -Infinity, time: NaN }));
  }

  add({ t, state }: Sample): void {
    const { watched, centre } = this;
    for (let i = 0; i < watched.length; i++) {
      const { cone, axis } = watched[i];
      cone.direction(t, centre);
      rotateBackInto(state, centre, centre);
      const inside = cone.halfAngle(t) - Math.acos(clamp(dot3(axis, centre), -1, 1));
      const depth = cone.keepOut ? inside : -inside;
      if (depth <= watched[i].depth || !cone.applies(t)) continue;
      watched[i].depth = depth;
      watched[i].time = t;
    }
  }

  /** @param planned The flight followed a plan, which had the cones in mind. */
  warnings(planned: boolean): Problem[] {
    const cure = planned ? 'give the plan a cone with that much to spare' : 'only the plan controller heeds cones';
    return this.watched
      .filter(({ depth }) => depth > SLIGHT)
      .map(({ cone, depth, time }) => ({
        path: ['planner', 'constraints'],
        message: `the flight breaks the ${cone.label} by ${formatAngle(depth)} at ${formatSeconds(time)}; ${cure}`,
      }));
  }
}
