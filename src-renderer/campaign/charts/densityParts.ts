import type { GraphicComponentOption, SeriesOption } from 'echarts';
import {
  interpolateCividis,
  interpolateGreys,
  interpolateInferno,
  interpolateTurbo,
  interpolateViridis,
} from 'd3-scale-chromatic';
import { intervalAt } from '../../../src-core/math/intervalAt.ts';
import { gnuplot, jet } from '../../../src-core/presentation/plot/colourMaps.ts';
import { useViewStore } from '../../stores/useViewStore.ts';
import { FONT_FAMILY, themeColours } from '../../stores/colours.ts';
import type { Axis } from '../../plots/chartParts.ts';

export const COLOUR_MAPS = {
  Viridis: interpolateViridis,
  Inferno: interpolateInferno,
  Cividis: interpolateCividis,
  Turbo: interpolateTurbo,
  jet,
  gnuplot,
  Grey: (share: number) => interpolateGreys(1 - share),
};
export type ColourMap = keyof typeof COLOUR_MAPS;

/** These are dark at both ends; the others run from dark to light. */
const RAINBOWS: readonly ColourMap[] = ['Turbo', 'jet'];

export const DENSITY_ROWS = 400;
const PICTURE_WIDTH = 1200;
const SHADES = 256;
/** A line that crosses many cells leaves a small part of a run in each; less than this is the palest shade. */
const FAINTEST = 0.5;

/** From few runs to many: away from the page's own shade, in either theme. */
function gradientOf(map: ColourMap): string[] {
  const { dark } = useViewStore();
  return Array.from({ length: 33 }, (_, i) =>
    COLOUR_MAPS[map](dark || RAINBOWS.includes(map) ? 0.1 + (0.9 * i) / 32 : 0.92 - (0.92 * i) / 32),
  );
}

function canvasOf(width: number, height: number): CanvasRenderingContext2D {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  if (!context) throw new Error('The window cannot draw on a canvas');
  return context;
}

function shadesOf(stops: readonly string[]): Uint32Array {
  const context = canvasOf(SHADES, 1);
  const gradient = context.createLinearGradient(0, 0, SHADES, 0);
  stops.forEach((colour, i) => gradient.addColorStop(i / (stops.length - 1), colour));
  context.fillStyle = gradient;
  context.fillRect(0, 0, SHADES, 1);
  return new Uint32Array(context.getImageData(0, 0, SHADES, 1).data.buffer);
}

function paint(
  counts: Float32Array,
  times: readonly number[],
  shades: Uint32Array,
  level: (count: number) => number,
): HTMLCanvasElement {
  const context = canvasOf(PICTURE_WIDTH, DENSITY_ROWS);
  const picture = context.createImageData(PICTURE_WIDTH, DENSITY_ROWS);
  const pixels = new Uint32Array(picture.data.buffer);
  for (let x = 0; x < PICTURE_WIDTH; x++) {
    const column = intervalAt(times, ((x + 0.5) / PICTURE_WIDTH) * times[times.length - 1]);
    for (let row = 0; row < DENSITY_ROWS; row++) {
      const count = counts[column * DENSITY_ROWS + row];
      if (count > 0)
        pixels[(DENSITY_ROWS - 1 - row) * PICTURE_WIDTH + x] = shades[Math.round((SHADES - 1) * level(count))];
    }
  }
  context.putImageData(picture, 0, 0);
  return context.canvas;
}

/** The image, which costs the same however many runs it shows, and its colour bar. The shades are logarithmic. */
export function densityParts(
  counts: Float32Array,
  times: readonly number[],
  y: Axis,
  map: ColourMap,
): { series: SeriesOption; graphic: GraphicComponentOption } {
  const most = counts.reduce((a, b) => Math.max(a, b), 1);
  const level = (count: number): number => Math.log(Math.max(count / FAINTEST, 1)) / Math.log(most / FAINTEST);
  const stops = gradientOf(map);
  const image = paint(counts, times, shadesOf(stops), level);
  const series: SeriesOption = {
    type: 'custom',
    silent: true,
    z: 1,
    data: [[0, y.place(y.range[0])]],
    renderItem(_, api) {
      const [left, top] = api.coord([0, y.place(y.range[1])]);
      const [right, bottom] = api.coord([times[times.length - 1], y.place(y.range[0])]);
      return { type: 'image', style: { image, x: left, y: top, width: right - left, height: bottom - top } };
    },
  };

  const height = 180;
  const text = (words: string, x: number, top: number): object => ({
    type: 'text',
    style: {
      text: words,
      x,
      y: top,
      verticalAlign: 'middle',
      fill: themeColours().muted,
      fontSize: 11,
      fontFamily: FONT_FAMILY,
    },
  });
  const colorStops = stops.map((color, i) => ({ color, offset: i / (stops.length - 1) }));
  const bar = {
    type: 'rect',
    shape: { width: 10, height, r: 2 },
    style: { fill: { type: 'linear', x: 0, y: 1, x2: 0, y2: 0, colorStops } },
  };
  const decades = Array.from({ length: Math.floor(Math.log10(most)) + 1 }, (_, power) => 10 ** power);
  const children = [
    text('runs', 0, -12),
    bar,
    ...decades.map((count) => text(String(count), 15, height * (1 - level(count)))),
  ];
  return { series, graphic: { type: 'group', right: 6, top: 40, silent: true, children } as GraphicComponentOption };
}
