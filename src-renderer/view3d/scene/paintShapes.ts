import { dot, scale, subtract, type Vec3 } from '../../../src-core/math/vec3.ts';
import type { Camera } from './Camera.ts';
import { LIGHT } from './light.ts';
import { normalOf, place } from './meshes.ts';
import type { Line, Shape, Solid } from './Shape.ts';
import { stretchesWhere } from './stretchesWhere.ts';

type Context = CanvasRenderingContext2D;
type IsVisible = (point: Vec3) => boolean;

interface Layer {
  readonly depth: number;
  paint(): void;
}

function trace(context: Context, camera: Camera, points: readonly Vec3[]): void {
  points.forEach((point, i) => {
    const { x, y } = camera.project(point);
    if (i === 0) context.moveTo(x, y);
    else context.lineTo(x, y);
  });
}

/** Cut at the depth of the centre, so that a line can pass both behind and before the body there. */
function lineLayers(context: Context, camera: Camera, line: Line, isVisible: IsVisible): Layer[] {
  const isFar: IsVisible = (point) => camera.depthOf(point) > camera.distance;
  return stretchesWhere(line.points, isVisible)
    .flatMap((points) => [...stretchesWhere(points, isFar), ...stretchesWhere(points, (point) => !isFar(point))])
    .map((points) => ({
      depth: points.reduce((sum, point) => sum + camera.depthOf(point), 0) / points.length,
      paint: () => {
        context.beginPath();
        trace(context, camera, points);
        context.globalAlpha = line.opacity ?? 1;
        context.strokeStyle = line.colour;
        context.lineWidth = line.width;
        context.setLineDash(line.dashed ? [4, 5] : []);
        context.stroke();
      },
    }));
}

function shadeOf(camera: Camera, normal: Vec3): number {
  const seen: Vec3 = [dot(normal, camera.right), dot(normal, camera.up), -dot(normal, camera.forward)];
  return LIGHT.ambient + (1 - LIGHT.ambient) * Math.max(0, dot(seen, LIGHT.direction));
}

function paintSolid(context: Context, camera: Camera, solid: Solid, isVisible: IsVisible): void {
  const faces = solid.mesh
    .map((face) => face.map((point) => place(solid.pose, point)))
    .filter((face) => face.every((point) => camera.depthOf(point) > 0) && face.some(isVisible));
  const facesUs = (face: Vec3[]): boolean => dot(normalOf(face), subtract(camera.eye, face[0])) > 0;
  const sides = [solid.opacity === undefined ? [] : faces.filter((face) => !facesUs(face)), faces.filter(facesUs)];
  context.globalAlpha = solid.opacity ?? 1;
  context.setLineDash([]);
  context.lineWidth = 0.6;
  // Faces of one tone go into one path, which leaves no seams between them.
  for (const group of solid.flat ? sides : sides.flat().map((face) => [face])) {
    if (group.length === 0) continue;
    context.beginPath();
    for (const face of group) trace(context, camera, [...face, face[0]]);
    const shade = solid.flat ? 1 : shadeOf(camera, scale(normalOf(group[0]), facesUs(group[0]) ? 1 : -1));
    context.fillStyle = context.strokeStyle = `color-mix(in srgb, ${solid.colour} ${Math.round(100 * shade)}%, black)`;
    context.fill();
    if (solid.opacity === undefined) context.stroke();
  }
}

/**
 * Paints solids and lines on a 2D canvas, far ones first. A solid is sorted by its origin, and those that share one
 * keep their order, which is how a panel stays on its box.
 */
export function paintShapes(
  context: Context,
  camera: Camera,
  shapes: readonly Shape[],
  isHidden: (point: Vec3) => boolean = () => false,
): void {
  const isVisible: IsVisible = (point) => camera.depthOf(point) > camera.distance / 100 && !isHidden(point);
  const layers = shapes.flatMap((shape): Layer[] => {
    if (shape.kind === 'mark') return [];
    if (shape.kind === 'line') return lineLayers(context, camera, shape, isVisible);
    return [{ depth: camera.depthOf(shape.pose.origin), paint: () => paintSolid(context, camera, shape, isVisible) }];
  });
  context.save();
  context.lineJoin = context.lineCap = 'round';
  for (const layer of layers.sort((a, b) => b.depth - a.depth)) layer.paint();
  context.restore();
}
