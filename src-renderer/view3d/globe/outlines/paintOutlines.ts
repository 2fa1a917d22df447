import { dot, norm, scale, subtract } from '../../../../src-core/math/vec3.ts';
import { EARTH_RADIUS } from '../../../../src-core/orbit/constants.ts';
import type { Camera } from '../../scene/Camera.ts';
import type { Outline, Stretch } from './Outline.ts';

/** Points closer than this many pixels to the last one add nothing that can be seen. */
const FINEST = 2;

function isInView({ centre, radius }: Stretch, camera: Camera): boolean {
  const offset = subtract(centre, camera.eye);
  const slope = (dot(offset, camera.forward) + radius) / camera.focalLength / 2;
  return (
    dot(centre, camera.eye) + radius * norm(camera.eye) > EARTH_RADIUS ** 2 &&
    Math.abs(dot(offset, camera.right)) - radius < slope * camera.size.width &&
    Math.abs(dot(offset, camera.up)) - radius < slope * camera.size.height
  );
}

/** Paints the near side's coasts and borders on the plain Earth. It works on bare numbers: there are 80,000 points. */
export function paintOutlines(context: CanvasRenderingContext2D, camera: Camera, outlines: readonly Outline[]): void {
  const [ex, ey, ez] = camera.eye;
  const [fx, fy, fz] = camera.forward;
  const [rx, ry, rz] = scale(camera.right, camera.focalLength);
  const [ux, uy, uz] = scale(camera.up, camera.focalLength);
  const [middleX, middleY] = [camera.size.width / 2, camera.size.height / 2];

  function trace({ points }: Stretch): void {
    let lastX = NaN;
    let lastY = NaN;
    for (let i = 0; i < points.length; i += 3) {
      const dx = points[i] - ex;
      const dy = points[i + 1] - ey;
      const dz = points[i + 2] - ez;
      const depth = dx * fx + dy * fy + dz * fz;
      const isOverHorizon = dx * points[i] + dy * points[i + 1] + dz * points[i + 2] > 0;
      const x = depth <= 0 || isOverHorizon ? NaN : middleX + (dx * rx + dy * ry + dz * rz) / depth;
      const y = middleY - (dx * ux + dy * uy + dz * uz) / depth;
      const step = Math.abs(x - lastX) + Math.abs(y - lastY);
      if (step < FINEST && i + 3 < points.length) continue;
      if (step >= 0) context.lineTo(x, y);
      else context.moveTo(x, y);
      lastX = x;
      lastY = y;
    }
  }

  context.save();
  // Lines under a pixel wide are drawn by a far quicker method.
  context.lineWidth = 0.99 / context.getTransform().a;
  for (const { colour, opacity, stretches } of outlines) {
    context.beginPath();
    for (const stretch of stretches) if (isInView(stretch, camera)) trace(stretch);
    context.strokeStyle = colour;
    context.globalAlpha = opacity;
    context.stroke();
  }
  context.restore();
}
