import { transform, type Mat3 } from '../../src-core/math/mat3.ts';
import { add, scale, type Vec3 } from '../../src-core/math/vec3.ts';
import { UNTURNED } from '../scene/meshes.ts';
import type { Line, Shape, Stroke } from '../scene/Shape.ts';
import { isSameAxis, type BodyAxis } from './buildWorld.ts';
import type { GlobeTrack } from './GlobeTrack.ts';
import type { Glyph } from './Glyph.ts';
import { groundHit } from './ground.ts';
import type { Moment } from './Moment.ts';
import { PALETTE } from './palette.ts';
import { sweepOf } from './sweepOf.ts';

function axisArrow(
  { world: { hull } }: Moment,
  glyph: Glyph,
  turn: Mat3,
  axis: Vec3,
  stroke: Stroke,
  share = 1,
): Shape[] {
  const start = (hull.exitAlong(axis) * glyph.bodyRadius) / hull.radius;
  return glyph.arrow(transform(turn, axis), start, share, stroke);
}

export function hullShapes({ world: { hull } }: Moment, glyph: Glyph, turn: Mat3): Shape[] {
  const pose = hull.poseAt(glyph.centre, turn, glyph.bodyRadius);
  return [
    { kind: 'solid', mesh: hull.bus, pose, colour: PALETTE.bus },
    ...[hull.insets, ...hull.plates].map((mesh): Shape => ({ kind: 'solid', mesh, pose, colour: PALETTE.inset })),
  ];
}

/** Its arrow, and its beam on to the ground where it meets it. */
export function boresightShapes(moment: Moment, glyph: Glyph, turn: Mat3): Shape[] {
  const { name, vector } = moment.boresight;
  const colour = PALETTE.boresight;
  const direction = transform(turn, vector);
  const hit = groundHit(glyph.centre, direction);
  const shapes = axisArrow(moment, glyph, turn, vector, { colour, width: 3 });
  shapes.push({ kind: 'mark', at: glyph.tip(direction), colour, text: name });
  if (hit) {
    shapes.push({ kind: 'line', points: [glyph.tip(direction), hit], colour, width: 1.4, opacity: 0.85 });
    shapes.push({ kind: 'mark', at: hit, colour, symbol: 'dot' });
  }
  return shapes;
}

/** The other named axes. They reach the sphere too, as a cone may hold them. */
export function instrumentShapes(moment: Moment, glyph: Glyph, turn: Mat3, axes: readonly BodyAxis[]): Shape[] {
  const colour = PALETTE.instrument;
  return axes
    .filter(({ vector }) => !isSameAxis(vector, moment.boresight.vector))
    .flatMap(({ name, vector }): Shape[] => [
      ...axisArrow(moment, glyph, turn, vector, { colour, width: 1.5 }),
      { kind: 'mark', at: glyph.tip(transform(turn, vector)), colour, text: name, minor: true },
    ]);
}

export function bodyAxisShapes(moment: Moment, glyph: Glyph, turn: Mat3): Shape[] {
  const colour = PALETTE.bodyAxis;
  const share = 0.62;
  return UNTURNED.flatMap((axis, i): Shape[] => {
    const covered = [moment.boresight, ...moment.world.axes].some(({ vector }) => isSameAxis(vector, axis));
    return [
      ...(covered ? [] : axisArrow(moment, glyph, turn, axis, { colour, width: 1 }, share)),
      { kind: 'mark', at: glyph.tip(transform(turn, axis), share), colour, text: 'XYZ'[i], minor: true },
    ];
  });
}

/** The way that the boresight's tip has come over the sphere, and the way that it has still to go. */
export function sweepShapes(moment: Moment, glyph: Glyph, track: GlobeTrack, colour: string, width: number): Line[] {
  return ([-1, 1] as const).flatMap((sense): Line[] => {
    const points = sweepOf(track.history, moment.boresight.vector, moment.time, sense).map((direction) =>
      add(glyph.centre, scale(transform(moment.inertialToFixed, direction), glyph.reach)),
    );
    return points.length < 2 ? [] : [{ kind: 'line', points, colour, width, opacity: sense < 0 ? 0.85 : 0.4 }];
  });
}

export function ghostShapes(moment: Moment, glyph: Glyph, { history, colour }: GlobeTrack): Shape[] {
  const { hull } = moment.world;
  const turn = moment.turnOf(history);
  // A little larger, so that a ghost that agrees with the spacecraft still shows around it.
  const pose = hull.poseAt(glyph.centre, turn, 1.05 * glyph.bodyRadius);
  return [
    { kind: 'solid', mesh: hull.bus, pose, colour, opacity: 0.08, flat: true },
    ...hull.outline(pose, { colour, width: 1.2 }),
    ...axisArrow(moment, glyph, turn, moment.boresight.vector, { colour, width: 1.6 }),
  ];
}
