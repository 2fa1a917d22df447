import { fontOf, HALO_WIDTH } from './lettering.ts';
import type { LineMark, Mark, TextMark } from './Mark.ts';

function paintLine(context: CanvasRenderingContext2D, { points, width, dash = [], colour }: LineMark): void {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.setLineDash(dash);
  context.beginPath();
  for (const [x, y] of points) context.lineTo(x, y);
  context.stroke();
}

function paintText(context: CanvasRenderingContext2D, mark: TextMark): void {
  context.font = fontOf(mark);
  context.textAlign = mark.align;
  if (mark.halo) {
    context.strokeStyle = mark.halo;
    context.lineWidth = HALO_WIDTH;
    context.strokeText(mark.text, ...mark.at);
  }
  context.fillText(mark.text, ...mark.at);
}

export function paintPlot(context: CanvasRenderingContext2D, marks: readonly Mark[]): void {
  context.textBaseline = 'middle';
  context.lineJoin = 'bevel';
  for (const mark of marks) {
    context.save();
    if (mark.clip) {
      context.beginPath();
      context.rect(mark.clip.x, mark.clip.y, mark.clip.width, mark.clip.height);
      context.clip();
    }
    context.globalAlpha = mark.opacity ?? 1;
    context.fillStyle = mark.colour;
    if (mark.kind === 'line') paintLine(context, mark);
    else if (mark.kind === 'text') paintText(context, mark);
    else if (mark.kind === 'box') context.fillRect(mark.box.x, mark.box.y, mark.box.width, mark.box.height);
    else {
      context.beginPath();
      context.arc(...mark.at, mark.radius, 0, 2 * Math.PI);
      context.fill();
    }
    context.restore();
  }
}
