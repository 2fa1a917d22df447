import { formatTick } from '../../src-core/presentation/plot/formatTick.ts';
import { markersInView } from '../../src-core/presentation/plot/markersInView.ts';
import type { Level, Plot, Range } from '../../src-core/presentation/plot/Plot.ts';
import { themeColours } from '../stores/colours.ts';
import type { Box, LineMark, Mark, TextMark } from './Mark.ts';
import { cutTo, widthOf } from './lettering.ts';

/** Where things go in a plot. `y` takes a value in the unit that is shown. */
export interface PlotFrame {
  readonly area: Box;
  readonly range: Range;
  readonly log: boolean;
  readonly namesMarkers: boolean;
  x(at: number): number;
  y(value: number): number;
}

type RuleStyle = Pick<LineMark, 'colour' | 'dash' | 'opacity'>;

const LABEL_SIZE = 10;
/** Pixels that the name of a limit needs above its line. */
const LABEL_HEIGHT = 11;
const LEAST_LABEL_WIDTH = 24;
/** A window too short to see is widened to this many pixels. */
const SLIVER = 1.5;

/** A thin line is sharp only in the middle of a pixel. */
const sharp = (pixel: number): number => Math.floor(pixel) + 0.5;

export function across({ x, width }: Box, y: number, style: RuleStyle): LineMark {
  return { kind: 'line', width: 1, points: [x, x + width].map((end) => [end, sharp(y)]), ...style };
}

export function down({ y, height }: Box, x: number, style: RuleStyle): LineMark {
  return { kind: 'line', width: 1, points: [y + height, y].map((end) => [sharp(x), end]), ...style };
}

/** Words that stand on the line at `y`. */
function label(text: string, x: number, y: number, align: TextMark['align'], colour: string): TextMark {
  const at: TextMark['at'] = [x, y - LABEL_HEIGHT / 2];
  return { kind: 'text', text, at, align, size: LABEL_SIZE, colour, halo: themeColours().surface };
}

function describe({ label: name, value }: Level, { unit: { unit } }: Plot): string {
  return value === 0 ? name : `${name} ${formatTick(Number(value.toPrecision(3)))}${unit.startsWith('°') ? unit : ''}`;
}

export function limitMarks(plot: Plot, limits: readonly Level[], frame: PlotFrame): Mark[] {
  const { area } = frame;
  const { muted, bad } = themeColours();
  const named: number[] = [];
  const [lines, names]: Mark[][] = [[], []];
  for (const limit of limits) {
    const { value, soft, mirrored } = limit;
    const colour = soft ? muted : bad;
    // Of two limits close together, the soft one is named below zero, so that the names keep apart.
    const sides = (!mirrored || frame.log ? [value] : soft ? [-value, value] : [value, -value])
      .map(frame.y)
      .filter((y) => y > area.y - 1 && y < area.y + area.height + 1);
    lines.push(...sides.map((y) => across(area, y, { colour, dash: soft ? [2, 3] : [5, 3] })));
    const free = sides.find((y) => named.every((other) => Math.abs(y - other) >= LABEL_HEIGHT));
    if (free === undefined) continue;
    named.push(free);
    names.push(label(describe(limit, plot), area.x + area.width - 1, free, 'right', colour));
  }
  return [...lines, ...names];
}

/** The markers, and the row above the plot. That holds their names, and the nearest limit that is off the scale. */
export function headMarks(plot: Plot, offScale: readonly Level[], frame: PlotFrame): Mark[] {
  const { x, y, width } = frame.area;
  const [nearest] = offScale.toSorted((a, b) => a.value - b.value);
  if (!nearest) return markerMarks(plot, frame, x + width);
  const note = label(`${describe(nearest, plot)}, off scale`, x + width, y, 'right', themeColours().muted);
  return [...markerMarks(plot, frame, x + width - widthOf(note)), note];
}

/** No name reaches past `right`. */
function markerMarks({ markers }: Plot, frame: PlotFrame, right: number): Mark[] {
  const { area, range } = frame;
  const colour = themeColours().muted;
  const visible = markersInView(markers, range, area.width);
  return visible.flatMap(({ at, label: name }) => {
    const x = frame.x(at);
    const line = down(area, x, { colour, dash: name ? [4, 2] : [1, 3], opacity: 0.65 });
    const next = visible.find((other) => other.at > at && other.label);
    const room = Math.min(next ? frame.x(next.at) : right, right) - x - 4;
    if (!name || !frame.namesMarkers || room <= LEAST_LABEL_WIDTH) return [line];
    return [line, cutTo(room, label(name, x, area.y, 'left', colour))];
  });
}

/** What the goals require, as shaded boxes. */
export function requiredBands({ bands = [], unit }: Plot, frame: PlotFrame): Mark[] {
  const { area, range } = frame;
  const paint = { colour: themeColours().accent, clip: area };
  return bands
    .filter(({ from, until }) => until >= range[0] && from <= range[1])
    .flatMap(({ from, until, value }): Mark[] => {
      const [x, y] = [frame.x(from), frame.y(value / unit.size)];
      const width = Math.max(frame.x(until) - x, SLIVER);
      return [
        { kind: 'box', box: { x, y, width, height: area.y + area.height - y }, opacity: 0.2, ...paint },
        { kind: 'line', points: [x, x + width].map((end) => [end, y]), width: 1.5, ...paint },
      ];
    });
}
