import { formatTick } from '../../src-core/presentation/plot/formatTick.ts';
import type { Curve, Plot, Range } from '../../src-core/presentation/plot/Plot.ts';
import {
  roundStep,
  ticksWithin,
  valuesToScale,
  verticalScale,
} from '../../src-core/presentation/plot/verticalScale.ts';
import { themeColours } from '../stores/colours.ts';
import { across, down, headMarks, limitMarks, requiredBands, type PlotFrame } from './guideMarks.ts';
import type { Box, LineMark, Mark, Point } from './Mark.ts';
import { goesBy } from './spotlight.ts';
import { visiblePoints } from './visiblePoints.ts';

/** The room round the plotting area, in pixels. It is fixed, so that stacked plots and their cursor line up. */
export const MARGIN = { left: 52, right: 14, top: 12, bottom: 6 } as const;

export const TICK_SIZE = 11;

export interface PlotView {
  readonly range: Range;
  readonly whole?: boolean;
  readonly log: boolean;
  /** The plotting area. */
  readonly area: Box;
  /** Markers are named in one plot of a stack only. */
  readonly namesMarkers: boolean;
  /** The label of the curve that the others fade behind. */
  readonly spotlit?: string;
}

const DASHES = { solid: undefined, dashed: [6, 4], dotted: [2, 3] };

/** The ticks of the shared axis, for the plots' grid and for the ruler under them. */
export function ticksAcross({ range, whole }: Pick<PlotView, 'range' | 'whole'>, width: number): number[] {
  const step = roundStep(((range[1] - range[0]) * 52) / Math.max(width, 104));
  return ticksWithin(range, whole ? Math.max(1, step) : step);
}

export const placeAcross = ({ range: [from, to], area }: Pick<PlotView, 'range' | 'area'>, at: number): number =>
  area.x + (area.width * (at - from)) / (to - from);

export function strokeOf({ colour, dash = 'solid', faint }: Curve): Omit<LineMark, 'points'> {
  return { kind: 'line', colour, dash: DASHES[dash], width: faint ? 1 : 1.6, opacity: faint ? 0.45 : 1 };
}

/** A value that is not finite breaks the line. */
function unbrokenStretches(t: ArrayLike<number>, values: ArrayLike<number>, frame: PlotFrame, held = false): Point[][] {
  const stretches: Point[][] = [];
  let stretch: Point[] | undefined;
  for (let i = 0; i < t.length; i++) {
    const [x, y] = [frame.x(t[i]), frame.y(values[i])];
    if (!Number.isFinite(y)) stretch = undefined;
    else if (!stretch) stretches.push((stretch = [[x, y]]));
    else {
      if (held) stretch.push([x, stretch[stretch.length - 1][1]]);
      stretch.push([x, y]);
    }
  }
  return stretches;
}

/** Zoomed in, the nearest sample can be millions of pixels away, and a canvas would work out every dash on the way. */
function cutAt(edges: Range, points: readonly Point[]): Point[] {
  const kept: Point[] = [];
  points.forEach(([x, y], i) => {
    const [lastX, lastY] = points[Math.max(0, i - 1)];
    for (const edge of edges) {
      if (lastX < edge && edge < x) kept.push([edge, lastY + ((y - lastY) * (edge - lastX)) / (x - lastX)]);
    }
    if (x >= edges[0] && x <= edges[1]) kept.push(points[i]);
  });
  return kept;
}

function curveMarks(curve: Curve, stretches: Point[][], { x, y, width, height }: Box, faded: boolean): Mark[] {
  // A line that runs along an edge keeps its whole thickness.
  const clip = { x: x - 1, y: y - 1, width: width + 2, height: height + 2 };
  const stroke = { ...strokeOf(curve), clip, ...(faded && { opacity: 0.15 }) };
  return stretches.map((points) =>
    points.length > 1
      ? { ...stroke, points: cutAt([clip.x, clip.x + clip.width], points) }
      : { ...stroke, kind: 'dot', at: points[0], radius: 2 },
  );
}

/** A plot's grid, scale, lines and limits, thinned to what that many pixels can show. */
export function plotMarks(plot: Plot, view: PlotView): Mark[] {
  const { range, log, area, spotlit } = view;
  const { size } = plot.unit;
  const points = plot.curves.map(({ samples }) => visiblePoints(samples, Math.max(1, Math.round(area.width)), range));
  const values = points.map((list) => list.values.map((value) => value / size));
  const limits = plot.limits.map((limit) => ({ ...limit, value: limit.value / size }));
  const scale = verticalScale(
    valuesToScale(plot, values, range),
    limits,
    log,
    Math.max(3, Math.floor(area.height / (log ? 20 : 26))),
    plot.decades,
  );

  // On a logarithmic scale a zero runs along the floor.
  const warp = (value: number): number => (log ? Math.log10(Math.max(value, scale.range[0])) : value);
  const floor = warp(scale.range[0]);
  const ceiling = warp(scale.highest ? Math.max(1.5 * scale.highest, 10 * scale.range[0]) : scale.range[1]);
  const heightOf = (level: number): number => (area.height * (level - floor)) / (ceiling - floor);
  const bottom = area.y + area.height;
  const frame: PlotFrame = { ...view, x: (at) => placeAcross(view, at), y: (value) => bottom - heightOf(warp(value)) };

  const floorName = scale.zeroFloor ? '0' : scale.clipped ? `≤${formatTick(scale.range[0])}` : undefined;
  const levels = ticksWithin([floor, ceiling], scale.step);
  const ticks = (floorName ? [floor, ...levels.filter((level) => heightOf(level) > 14)] : levels).map((level) => ({
    y: bottom - heightOf(level),
    text: floorName && level === floor ? floorName : formatTick(log ? 10 ** level : level),
  }));

  const isFaded = (curve: Curve): boolean => spotlit !== undefined && !goesBy(curve, spotlit);
  const isInFront = (curve: Curve): boolean => !curve.faint && !curve.role && !isFaded(curve);
  const lines = plot.curves
    .map((curve, i) => ({ curve, stretches: unbrokenStretches(points[i].t, values[i], frame, curve.held) }))
    .sort((a, b) => Number(isInFront(a.curve)) - Number(isInFront(b.curve)));

  const { grid, muted } = themeColours();
  const hidden = limits.filter((limit) => !scale.shownLimits.includes(limit));
  return [
    ...ticksAcross(view, area.width).map((at) => down(area, frame.x(at), { colour: grid })),
    ...ticks.flatMap(({ y, text }): Mark[] => [
      across(area, y, { colour: grid }),
      { kind: 'text', text, at: [area.x - 5, y], align: 'right', size: TICK_SIZE, colour: muted },
    ]),
    ...requiredBands(plot, frame),
    ...lines.flatMap(({ curve, stretches }) => curveMarks(curve, stretches, area, isFaded(curve))),
    ...headMarks(plot, hidden, frame),
    ...limitMarks(plot, scale.shownLimits, frame),
  ];
}
