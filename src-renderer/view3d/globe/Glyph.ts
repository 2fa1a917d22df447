import { transform, transpose, type Mat3 } from '../../../src-core/math/mat3.ts';
import { add, norm, scale, type Vec3 } from '../../../src-core/math/vec3.ts';
import { EARTH_RADIUS } from '../../../src-core/orbit/constants.ts';
import { arrow } from '../scene/arrow.ts';
import type { Camera } from '../scene/Camera.ts';
import type { Hull } from '../scene/Hull.ts';
import type { Pose, Shape, Stroke } from '../scene/Shape.ts';
import { rangeToGround } from './ground.ts';
import type { Moment } from './Moment.ts';

/** The spacecraft's radius, as a share of the reach. */
const BODY_SHARE = 0.38;

/**
 * A spacecraft and the sphere of directions around it, far larger than life. Arrows, cone rims and targets all end on
 * the sphere, so the angles between them can be read off. Directions are Earth-fixed.
 */
export class Glyph {
  readonly centre: Vec3;
  readonly reach: number;
  /** Body to Earth-fixed. */
  readonly turn: Mat3;
  readonly #hull: Hull;
  readonly #bodyRadius: number;
  readonly #pixel: number;

  constructor({ position, world }: Moment, turn: Mat3, camera: Camera, reachInPixels: number) {
    this.centre = position;
    this.turn = turn;
    this.#hull = world.hull;
    this.#pixel = Math.max(camera.depthOf(position), camera.distance / 100) / camera.focalLength;
    this.reach = reachInPixels * this.#pixel;
    // Never so large that it ploughs the ground.
    this.#bodyRadius = Math.min(BODY_SHARE * this.reach, Math.max(norm(position) - EARTH_RADIUS, 100e3));
  }

  /** Of the hull. An outline is a little enlarged, so that it shows around a spacecraft that it agrees with. */
  pose(enlargement = 1, turn = this.turn): Pose {
    return this.#hull.poseAt(this.centre, turn, enlargement * this.#bodyRadius);
  }

  along(bodyAxis: Vec3): Vec3 {
    return transform(this.turn, bodyAxis);
  }

  /** Where a direction leaves the bus. */
  root(direction: Vec3): Vec3 {
    const exit = this.#hull.exitAlong(transform(transpose(this.turn), direction));
    return add(this.centre, scale(direction, (exit * this.#bodyRadius) / this.#hull.radius));
  }

  /** The point of the sphere in a direction, or a share of the way there. */
  point(direction: Vec3, share = 1): Vec3 {
    return add(this.centre, scale(direction, share * this.reach));
  }

  /** That point, or the ground if it comes first. */
  tip(direction: Vec3, share = 1): Vec3 {
    return this.point(direction, Math.min(share, rangeToGround(this.centre, direction) / this.reach));
  }

  arrow(direction: Vec3, stroke: Stroke, share = 1): Shape[] {
    return arrow(this.root(direction), this.tip(direction, share), stroke, this.#pixel);
  }
}
