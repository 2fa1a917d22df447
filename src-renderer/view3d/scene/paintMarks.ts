import type { Vec3 } from '../../../src-core/math/vec3.ts';
import type { Camera, ScreenPoint } from './Camera.ts';
import { placeCaption, type Box } from './placeCaption.ts';
import type { Mark, Shape } from './Shape.ts';

const RADII = { none: 2, dot: 3.5, cross: 3, ring: 7, sun: 9 };
const LINE_HEIGHT = 14;
const LONGEST_CAPTION = 28;

function paintSymbol(context: CanvasRenderingContext2D, mark: Mark, { x, y }: ScreenPoint, halo: string): void {
  if (!mark.symbol) return;
  const radius = RADII[mark.symbol];
  const path = new Path2D();
  if (mark.symbol === 'cross') {
    for (const side of [-radius, radius]) {
      path.moveTo(x - radius, y - side);
      path.lineTo(x + radius, y + side);
    }
  } else path.arc(x, y, mark.symbol === 'sun' ? radius / 2.4 : radius, 0, 2 * Math.PI);
  if (mark.symbol === 'sun') {
    for (let ray = 0; ray < 8; ray++) {
      const [cos, sin] = [Math.cos((ray * Math.PI) / 4), Math.sin((ray * Math.PI) / 4)];
      path.moveTo(x + 0.75 * radius * cos, y + 0.75 * radius * sin);
      path.lineTo(x + radius * cos, y + radius * sin);
    }
  }
  context.strokeStyle = halo;
  context.lineWidth = 3.5;
  context.stroke(path);
  context.fillStyle = context.strokeStyle = mark.colour;
  context.lineWidth = 1.75;
  context.stroke(path);
  if (mark.symbol !== 'ring') context.fill(path);
}

/** Paints symbols, and their captions where they cover no other and nothing is `covered`. `halo` sets them off. */
export function paintMarks(
  context: CanvasRenderingContext2D,
  camera: Camera,
  shapes: readonly Shape[],
  halo: string,
  isHidden: (point: Vec3) => boolean = () => false,
  covered: readonly Box[] = [],
): void {
  const { width, height } = camera.size;
  const shown = shapes
    .filter((shape) => shape.kind === 'mark')
    .filter((mark) => camera.depthOf(mark.at) > 0 && !isHidden(mark.at))
    .map((mark) => ({ mark, at: camera.project(mark.at), radius: mark.clearance ?? RADII[mark.symbol ?? 'none'] }))
    .filter(({ at }) => at.x >= 0 && at.x <= width && at.y >= 0 && at.y <= height)
    .sort((a, b) => Number(a.mark.minor ?? false) - Number(b.mark.minor ?? false));
  const taken: Box[] = shown.map(({ at, radius }) => ({
    x: at.x - radius,
    y: at.y - radius,
    width: 2 * radius,
    height: 2 * radius,
  }));
  taken.push(...covered);

  const { fontFamily } = getComputedStyle(context.canvas);
  context.save();
  context.lineJoin = context.lineCap = 'round';
  context.textBaseline = 'middle';
  for (const { mark, at } of shown) paintSymbol(context, mark, at, halo);
  for (const { mark, at, radius } of shown) {
    if (!mark.text) continue;
    const text = mark.text.length > LONGEST_CAPTION ? `${mark.text.slice(0, LONGEST_CAPTION - 1)}…` : mark.text;
    context.font = `${mark.minor ? '500 11px' : '600 12px'} ${fontFamily}`;
    const size = { width: context.measureText(text).width + 4, height: LINE_HEIGHT };
    const box = (mark.minor ? [1] : [1, LINE_HEIGHT, 2 * LINE_HEIGHT])
      .map((extra) => placeCaption(at, radius + extra, size, camera.size, taken))
      .find((found) => found !== undefined);
    if (!box) continue;
    taken.push(box);
    context.strokeStyle = halo;
    context.lineWidth = 3;
    context.strokeText(text, box.x + 2, box.y + LINE_HEIGHT / 2);
    context.fillStyle = mark.colour;
    context.fillText(text, box.x + 2, box.y + LINE_HEIGHT / 2);
  }
  context.restore();
}
