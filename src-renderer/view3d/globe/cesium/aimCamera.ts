import { PerspectiveFrustum, type Camera as CesiumCamera } from 'cesium';
import type { Camera } from '../../scene/Camera.ts';
import { toCartesian } from './toCesium.ts';

/** Makes Cesium see what our camera sees, so that captions painted over its picture fall in the right places. */
export function aimCamera(
  target: CesiumCamera,
  { eye, forward, right, up, size, focalLength, distance }: Camera,
): void {
  // `setView` would go by way of heading and pitch, which lose the roll when looking straight down.
  target.position = toCartesian(eye);
  target.direction = toCartesian(forward);
  target.up = toCartesian(up);
  target.right = toCartesian(right);
  target.frustum = new PerspectiveFrustum({
    // Cesium's field of view is across the longer side.
    fov: 2 * Math.atan(Math.max(size.width, size.height) / 2 / focalLength),
    aspectRatio: size.width / size.height,
    near: distance / 100,
    far: distance * 1e4,
  });
}
