import { Horizon } from '../environment/Horizon.ts';
import { InputError } from '../input/InputError.ts';
import { addCross, dot3 } from '../math/inPlace.ts';
import { conjugate } from '../math/quaternion.ts';
import { angleBetween, cross, norm, unit, type Vec3 } from '../math/vec3.ts';
import { EARTH_RATE } from '../orbit/constants.ts';
import { resolveAxis } from '../spacecraft/resolveAxis.ts';
import type { Goal } from './Goal.ts';
import type { GoalContext } from './GoalContext.ts';
import type { GoalSettings } from './goalSchema.ts';
import { GroundLine } from './GroundLine.ts';
import { MovingVector } from './MovingVector.ts';
import { axisLabel, referToDirection } from './pointGoal.ts';
import { buildTarget, placeLabel, positionOf, velocitySight } from './Target.ts';
import { PARALLEL, Triad, triadOf } from './Triad.ts';

function triadFor(axis: Vec3, alongAxis: string | Vec3, { spacecraft, path }: GoalContext): Triad {
  const field = [...path, 'along_axis'];
  const along = resolveAxis(spacecraft, alongAxis, field);
  if (norm(cross(axis, along)) < PARALLEL) {
    throw new InputError({
      path: field,
      message: 'is parallel to the line of sight, so it cannot lie along the ground',
    });
  }
  return new Triad(conjugate(triadOf(axis, along)));
}

/** Looks straight down, and yaws so that the ground passes along one body axis although the Earth turns. */
export function pushBroomGoal(settings: Extract<GoalSettings, { type: 'push_broom' }>, context: GoalContext): Goal {
  const { spacecraft, orbit, path } = context;
  const axis = resolveAxis(spacecraft, settings.axis, [...path, 'axis']);
  const sight = Float64Array.from(axis);
  const triad = triadFor(axis, settings.along_axis, context);
  const nadir = buildTarget({ type: 'nadir', opposite: false }, orbit);
  const velocityOf = velocitySight(orbit);
  const position = new MovingVector();
  const pole = Float64Array.from(orbit.earthAxis);
  return {
    from: settings.from_s,
    label: `${axisLabel(settings.axis)} to nadir, ${axisLabel(settings.along_axis)} along the ground track`,
    reference(t, out, offsets) {
      const { first, second: overGround } = triad;
      nadir.motion(t, first, offsets);
      positionOf(orbit, t, position, true, offsets);
      velocityOf(t, overGround, true, offsets);
      addCross(pole, position.value, -EARTH_RATE, overGround.value);
      addCross(pole, position.rate, -EARTH_RATE, overGround.rate);
      addCross(pole, position.acceleration, -EARTH_RATE, overGround.acceleration);
      overGround.normalise();
      if (!triad.refer(out)) referToDirection(sight, first, out);
    },
  };
}

/** Sweeps the line of sight evenly from one place to another during the goal's window. Before that it leads in. */
export function scanGoal(settings: Extract<GoalSettings, { type: 'scan' }>, context: GoalContext): Goal {
  const { spacecraft, orbit, path, until } = context;
  const { from_s: from, along_axis, altitude_m } = settings;
  const axis = resolveAxis(spacecraft, settings.axis, [...path, 'axis']);
  const sight = Float64Array.from(axis);
  const triad = along_axis === undefined ? undefined : triadFor(axis, along_axis, context);
  const [start, end] = [settings.start, settings.end].map((place) => new Horizon({ ...place, altitude_m }).place);
  if (norm(cross(unit(start), unit(end))) < 1e-9) {
    const fault = angleBetween(start, end) < 1 ? 'the same place as' : 'exactly opposite';
    throw new InputError({ path: [...path, 'end'], message: `is ${fault} the start, so no one line joins them` });
  }
  const opens = Math.min(from + (settings.require?.after_s ?? 0), orbit.duration);
  const line = new GroundLine(start, end, altitude_m, { from: opens, to: until > opens ? until : opens + 1 }, orbit);
  const position = new MovingVector();
  const direction = triad?.first ?? new MovingVector();
  const vertical = new Float64Array(3);
  return {
    from,
    label: `${axisLabel(settings.axis)} from ${placeLabel(settings.start)} to ${placeLabel(settings.end)}`,
    reference(t, out, offsets) {
      line.position(t, direction);
      positionOf(orbit, t, position, true, offsets);
      direction.subtract(position);
      direction.normalise();
      if (triad) line.heading(t, triad.second);
      if (!triad?.refer(out)) referToDirection(sight, direction, out);
    },
    sineOfElevation(t) {
      line.position(t, direction);
      line.vertical(t, vertical);
      positionOf(orbit, t, position, true);
      position.subtract(direction);
      return dot3(position.value, vertical) / Math.sqrt(dot3(position.value, position.value));
    },
  };
}
