/** Empties a canvas and gives it the screen's resolution. What is then drawn is measured in the page's pixels. */
export function blankCanvas(
  context: CanvasRenderingContext2D,
  { width, height }: Readonly<Record<'width' | 'height', number>>,
  pixelRatio: number,
): void {
  const [columns, rows] = [width, height].map((length) => Math.round(length * pixelRatio));
  if (context.canvas.width !== columns) context.canvas.width = columns;
  if (context.canvas.height !== rows) context.canvas.height = rows;
  context.reset();
  context.scale(pixelRatio, pixelRatio);
}
