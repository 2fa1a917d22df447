import { clamp } from '../../../src-core/math/units.ts';
import type { ScreenPoint, Size } from './Camera.ts';

export type Box = ScreenPoint & Size;

const TURNS = [0, 1, -1, 2, -2, 3, -3, 4].map((eighths) => (eighths * Math.PI) / 4);
const MARGIN = 3;

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/**
 * A place for a caption `gap` away from its point, inside the picture and clear of what is taken: on the side away from
 * the middle if it can be, else as near to that as possible. Undefined if no side is free.
 */
export function placeCaption(
  at: ScreenPoint,
  gap: number,
  caption: Size,
  picture: Size,
  taken: readonly Box[],
): Box | undefined {
  const outwards = Math.atan2(at.y - picture.height / 2, at.x - picture.width / 2);
  return TURNS.map((turn) => {
    const [cos, sin] = [Math.cos(outwards + turn), Math.sin(outwards + turn)];
    const edge = Math.max(Math.abs(cos), Math.abs(sin));
    const x = at.x + (cos / edge) * (gap + caption.width / 2) - caption.width / 2;
    const y = at.y + (sin / edge) * (gap + caption.height / 2) - caption.height / 2;
    return {
      x: clamp(x, MARGIN, picture.width - caption.width - MARGIN),
      y: clamp(y, MARGIN, picture.height - caption.height - MARGIN),
      ...caption,
    };
  }).find((box) => !taken.some((other) => overlap(box, other)));
}
