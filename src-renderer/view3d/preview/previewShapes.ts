import { dot, scale, ZERO, type Vec3 } from '../../../src-core/math/vec3.ts';
import type { Spacecraft } from '../../../src-core/spacecraft/Spacecraft.ts';
import { arrow } from '../scene/arrow.ts';
import type { Hull } from '../scene/Hull.ts';
import { CYLINDER, poseAlong, UNTURNED } from '../scene/meshes.ts';
import type { Shape } from '../scene/Shape.ts';

export interface PreviewColours {
  readonly body: string;
  readonly instrument: string;
  readonly wheel: string;
  readonly rod: string;
  readonly torquer: string;
}

/** Lengths, in units in which an instrument's arrow is 1. Each kind has its own, so those on one axis all show. */
const HULL_RADIUS = 0.62;
const WHEEL = { at: 0.36, radius: 0.12, thickness: 0.02 };
const ROD = { at: 0.6, radius: 0.022, length: 0.11 };
const TORQUER_TIP = 0.84;
const BODY_AXIS_TIP = 1.14;

/**
 * A see-through hull with everything that has an axis laid along it. A scenario gives actuators no position, so this
 * shows directions only. One pixel spans `pixel`.
 */
export function previewShapes(spacecraft: Spacecraft, hull: Hull, colours: PreviewColours, pixel: number): Shape[] {
  const pose = hull.poseAt(ZERO, UNTURNED, HULL_RADIUS);
  const caption = (at: Vec3, colour: string, text: string, minor = false): Shape => ({
    kind: 'mark',
    at,
    colour,
    text,
    minor,
  });
  const stem = (to: Vec3, colour: string): Shape => ({ kind: 'line', points: [ZERO, to], colour, width: 1 });
  // Two of a kind on the same axis would hide each other.
  const twinsBefore = (list: readonly { axis: Vec3 }[], index: number): number =>
    list.slice(0, index).filter(({ axis }) => dot(axis, list[index].axis) > 0.999).length;

  const instruments = [...spacecraft.axes].flatMap(([name, axis]) => [
    ...arrow(ZERO, axis, { colour: colours.instrument, width: 2 }, pixel),
    caption(axis, colours.instrument, name),
  ]);
  const wheels = spacecraft.wheels.flatMap(({ axis, failsAt }, i): Shape[] => {
    const at = scale(axis, WHEEL.at - 3 * WHEEL.thickness * twinsBefore(spacecraft.wheels, i));
    const colour = failsAt > 0 ? colours.wheel : colours.body;
    return [
      stem(at, colour),
      { kind: 'solid', mesh: CYLINDER, pose: poseAlong(at, axis, WHEEL.radius, WHEEL.thickness), colour },
      { kind: 'mark', at, colour, text: failsAt > 0 ? `W${i + 1}` : `W${i + 1} off`, clearance: WHEEL.radius / pixel },
    ];
  });
  const rods = spacecraft.rods.flatMap(({ axis }, i): Shape[] => {
    const at = scale(axis, ROD.at + 2.3 * ROD.length * twinsBefore(spacecraft.rods, i));
    const colour = colours.rod;
    return [
      stem(at, colour),
      { kind: 'solid', mesh: CYLINDER, pose: poseAlong(at, axis, ROD.radius, ROD.length), colour },
      { kind: 'mark', at, colour, text: `R${i + 1}`, clearance: 2 * (ROD.radius / pixel) },
    ];
  });
  const torquers = spacecraft.torquers.flatMap(({ axis }, i) => [
    ...arrow(ZERO, scale(axis, TORQUER_TIP), { colour: colours.torquer, width: 2 }, pixel),
    caption(scale(axis, TORQUER_TIP), colours.torquer, `T${i + 1}`),
  ]);
  const bodyAxes = UNTURNED.flatMap((axis, i): Shape[] => [
    { kind: 'line', points: [ZERO, scale(axis, BODY_AXIS_TIP)], colour: colours.body, width: 1, dashed: true },
    caption(scale(axis, BODY_AXIS_TIP), colours.body, 'XYZ'[i]),
  ]);
  return [
    ...[hull.bus, ...hull.plates].map((mesh): Shape => ({
      kind: 'solid',
      mesh,
      pose,
      colour: colours.body,
      opacity: 0.09,
    })),
    ...hull.outline(pose, { colour: colours.body, width: 1, opacity: 0.6 }),
    ...bodyAxes,
    ...instruments,
    ...wheels,
    ...rods,
    ...torquers,
  ];
}
