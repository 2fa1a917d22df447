import type { Span } from '../../../src-core/events/Span.ts';
import type { History } from '../../../src-core/history/History.ts';
import { transform } from '../../../src-core/math/mat3.ts';
import { UNTURNED } from '../scene/meshes.ts';
import type { Line, Shape, Stroke } from '../scene/Shape.ts';
import { bodyAxisName, isSameAxis, type BodyAxis } from './BodyAxis.ts';
import type { Glyph } from './Glyph.ts';
import { groundHit } from './ground.ts';
import type { Moment } from './Moment.ts';
import { PALETTE } from './palette.ts';
import { sweepOf } from './sweepOf.ts';

/** "camera +Z": an instrument along a body axis stands for that axis too. */
function captionOf({ name, vector }: BodyAxis): string {
  const letter = bodyAxisName(vector);
  return letter && letter !== name ? `${name} ${letter}` : name;
}

/** A small one is left plain, and so bright enough to find. */
export function hullShapes({ world: { hull } }: Moment, glyph: Glyph, detailed: boolean): Shape[] {
  const pose = glyph.pose();
  return [
    { kind: 'solid', mesh: hull.bus, pose, colour: PALETTE.bus },
    ...[...(detailed ? [hull.insets] : []), ...hull.plates].map((mesh): Shape => ({
      kind: 'solid',
      mesh,
      pose,
      colour: PALETTE.inset,
    })),
  ];
}

/** Its arrow, and its beam on to the ground where it meets it. */
export function boresightShapes({ boresight }: Moment, glyph: Glyph, colour: string): Shape[] {
  const direction = glyph.along(boresight.vector);
  const hit = groundHit(glyph.centre, direction);
  const shapes = glyph.arrow(direction, { colour, width: 3 });
  shapes.push({ kind: 'mark', at: glyph.tip(direction), colour, text: captionOf(boresight), clearance: 7 });
  if (hit) {
    shapes.push({ kind: 'line', points: [glyph.tip(direction), hit], colour, width: 1.4, opacity: 0.85 });
    shapes.push({ kind: 'mark', at: hit, colour, symbol: 'dot' });
  }
  return shapes;
}

/** Axes besides the boresight. They reach the sphere too, as a cone may hold them. */
export function instrumentShapes(glyph: Glyph, axes: readonly BodyAxis[]): Shape[] {
  const colour = PALETTE.instrument;
  return axes.flatMap((axis): Shape[] => [
    ...glyph.arrow(glyph.along(axis.vector), { colour, width: 1.5 }),
    { kind: 'mark', at: glyph.tip(glyph.along(axis.vector)), colour, text: captionOf(axis), minor: true },
  ]);
}

/** Those of x, y and z that no other arrow lies along. */
export function bodyAxisShapes(glyph: Glyph, drawn: readonly BodyAxis[]): Shape[] {
  const colour = PALETTE.bodyAxis;
  const share = 0.65;
  return UNTURNED.filter((axis) => !drawn.some(({ vector }) => isSameAxis(vector, axis))).flatMap((axis): Shape[] => [
    ...glyph.arrow(glyph.along(axis), { colour, width: 1 }, share),
    { kind: 'mark', at: glyph.tip(glyph.along(axis), share), colour, text: bodyAxisName(axis), minor: true },
  ]);
}

/** The way that an axis's tip has come over the sphere, and the way that it has still to go. */
export function sweepShapes(
  moment: Moment,
  glyph: Glyph,
  history: History,
  axis: BodyAxis,
  span: Span,
  stroke: Stroke,
): Line[] {
  return ([-1, 1] as const).flatMap((sense): Line[] => {
    const points = sweepOf(history, axis.vector, moment.time, sense, span).map((direction) =>
      glyph.point(transform(moment.inertialToFixed, direction)),
    );
    return points.length < 2 ? [] : [{ kind: 'line', points, ...stroke, opacity: sense < 0 ? 0.85 : 0.4 }];
  });
}

export function ghostShapes(
  { world: { hull } }: Moment,
  glyph: Glyph,
  axes: readonly BodyAxis[],
  colour: string,
): Shape[] {
  const pose = glyph.pose(1.05);
  return [
    { kind: 'solid', mesh: hull.bus, pose, colour, opacity: 0.08, flat: true },
    ...hull.outline(pose, { colour, width: 1.2 }),
    ...axes.flatMap(({ vector }, i) => glyph.arrow(glyph.along(vector), { colour, width: i === 0 ? 1.6 : 1 })),
  ];
}
