import { add, norm, scale, type Vec3 } from '../../src-core/math/vec3.ts';
import { EARTH_RADIUS } from '../../src-core/orbit/constants.ts';
import { arrow } from '../scene/arrow.ts';
import type { Camera } from '../scene/Camera.ts';
import type { Shape, Stroke } from '../scene/Shape.ts';
import { rangeToGround } from './ground.ts';

/** The spacecraft's radius, as a share of the reach. */
const BODY_SHARE = 0.42;

/**
 * The sphere of directions around the spacecraft, far larger than life. Arrows, cone rims and targets all end on it,
 * so the angles between them can be read off.
 */
export class Glyph {
  readonly centre: Vec3;
  readonly reach: number;
  readonly bodyRadius: number;
  /** The length of one pixel there. */
  readonly pixel: number;

  constructor(centre: Vec3, camera: Camera, reachInPixels: number) {
    this.centre = centre;
    this.pixel = Math.max(camera.depthOf(centre), camera.distance / 100) / camera.focalLength;
    this.reach = reachInPixels * this.pixel;
    // Never so large that it ploughs the ground.
    this.bodyRadius = Math.min(BODY_SHARE * this.reach, Math.max(norm(centre) - EARTH_RADIUS, 100e3));
  }

  /** The point of the sphere in a direction, or a share of the way there; the ground, if that comes first. */
  tip(direction: Vec3, share = 1): Vec3 {
    return add(this.centre, scale(direction, Math.min(share * this.reach, rangeToGround(this.centre, direction))));
  }

  /** An arrow that starts `start` from the centre. */
  arrow(direction: Vec3, start: number, share: number, stroke: Stroke): Shape[] {
    return arrow(add(this.centre, scale(direction, start)), this.tip(direction, share), stroke, this.pixel);
  }
}
