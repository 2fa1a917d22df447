import { add, norm, scale, subtract, unit, type Vec3 } from '../../../src-core/math/vec3.ts';
import { ARROWHEAD, poseAlong } from './meshes.ts';
import type { Shape, Stroke } from './Shape.ts';

/** An arrow whose head keeps its size on the screen, where one pixel spans `pixel`. Nothing if it is too short to see. */
export function arrow(from: Vec3, to: Vec3, stroke: Stroke, pixel: number): Shape[] {
  const length = norm(subtract(to, from));
  if (!(length > pixel)) return [];
  const direction = unit(subtract(to, from));
  const head = Math.min(length / 2, (5 + 2.4 * stroke.width) * pixel);
  const pose = poseAlong(to, direction, 0.38 * head, head);
  return [
    { kind: 'line', points: [from, add(to, scale(direction, -0.9 * head))], ...stroke },
    { kind: 'solid', mesh: ARROWHEAD, pose, colour: stroke.colour, flat: true },
  ];
}
