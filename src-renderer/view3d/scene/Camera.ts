import { transform, type Mat3 } from '../../../src-core/math/mat3.ts';
import { add, cross, dot, scale, subtract, unit, type Vec3 } from '../../../src-core/math/vec3.ts';

/** Where the viewer stands: angles about and above the z axis of some frame, and a factor on the usual distance. */
export interface Viewpoint {
  readonly azimuth: number;
  readonly elevation: number;
  readonly zoom: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface ScreenPoint {
  readonly x: number;
  readonly y: number;
}

export interface CameraSetting {
  readonly centre: Vec3;
  readonly distance: number;
  readonly azimuth: number;
  readonly elevation: number;
  /** Turns the frame of the two angles into the scene's. */
  readonly frame: Mat3;
  /** Across the shorter side of the picture. */
  readonly fieldOfView: number;
  readonly size: Size;
}

export function directionAt(azimuth: number, elevation: number): Vec3 {
  return [Math.cos(elevation) * Math.cos(azimuth), Math.cos(elevation) * Math.sin(azimuth), Math.sin(elevation)];
}

/** A pinhole camera that looks at a centre. Screen coordinates are CSS pixels from the top left. */
export class Camera {
  readonly eye: Vec3;
  readonly forward: Vec3;
  readonly right: Vec3;
  readonly up: Vec3;
  readonly centre: Vec3;
  readonly distance: number;
  readonly focalLength: number;
  readonly size: Size;

  constructor({ centre, distance, azimuth, elevation, frame, fieldOfView, size }: CameraSetting) {
    this.forward = scale(transform(frame, directionAt(azimuth, elevation)), -1);
    this.right = transform(frame, directionAt(azimuth + Math.PI / 2, 0));
    this.up = cross(this.right, this.forward);
    this.eye = subtract(centre, scale(this.forward, distance));
    this.centre = centre;
    this.distance = distance;
    this.focalLength = Math.min(size.width, size.height) / 2 / Math.tan(fieldOfView / 2);
    this.size = size;
  }

  /** Negative behind the camera. */
  depthOf(point: Vec3): number {
    return dot(subtract(point, this.eye), this.forward);
  }

  project(point: Vec3): ScreenPoint {
    const offset = subtract(point, this.eye);
    const factor = this.focalLength / dot(offset, this.forward);
    return {
      x: this.size.width / 2 + factor * dot(offset, this.right),
      y: this.size.height / 2 - factor * dot(offset, this.up),
    };
  }

  /** The unit vector from the eye through a point of the picture. */
  rayThrough({ x, y }: ScreenPoint): Vec3 {
    const across = add(scale(this.right, x - this.size.width / 2), scale(this.up, this.size.height / 2 - y));
    return unit(add(scale(this.forward, this.focalLength), across));
  }

  /** The length that one pixel spans at the centre's depth. */
  get pixel(): number {
    return this.distance / this.focalLength;
  }
}
