import type { EChartsOption, LineSeriesOption, XAXisComponentOption, YAXisComponentOption } from 'echarts';
import { themeColours } from '../stores/colours.ts';
import { formatTick } from '../../src-core/presentation/plot/formatTick.ts';
import type { Curve, Level, Plot, Range } from '../../src-core/presentation/plot/Plot.ts';
import { markersInView } from '../../src-core/presentation/plot/markersInView.ts';
import {
  roundStep,
  ticksWithin,
  valuesToScale,
  verticalScale,
} from '../../src-core/presentation/plot/verticalScale.ts';
import { goesBy } from './spotlight.ts';
import { visiblePoints } from './visiblePoints.ts';

/** The room round the plotting area, in pixels. It is fixed, so that stacked plots and their cursor line up. */
export const MARGIN = { left: 52, right: 14, top: 12, bottom: 6 } as const;

export interface PlotView {
  readonly range: Range;
  readonly whole?: boolean;
  readonly log: boolean;
  /** Of the plotting area. */
  readonly width: number;
  readonly height: number;
  /** Markers are named in one plot of a stack only. */
  readonly namesMarkers: boolean;
  /** The label of the curve that the others fade behind. */
  readonly spotlit?: string;
}

export interface PlotParts {
  readonly xAxis: XAXisComponentOption;
  readonly yAxis: YAXisComponentOption;
  readonly series: LineSeriesOption[];
  /** Names the limits that lie outside the plot. */
  readonly note: string;
}

type MarkLines = NonNullable<NonNullable<LineSeriesOption['markLine']>['data']>;

const DASHES = { solid: 'solid', dashed: [6, 4], dotted: [2, 3] } as const;

/** Pixels that the name of a limit needs above its line. */
const LABEL_HEIGHT = 11;

function describe({ label, value }: Level, { unit: { unit } }: Plot): string {
  return value === 0
    ? label
    : `${label} ${formatTick(Number(value.toPrecision(3)))}${unit.startsWith('°') ? unit : ''}`;
}

/** The ticks of the shared axis, for the plots' grid and for the ruler under them. */
export function ticksAcross({ range, width, whole }: Pick<PlotView, 'range' | 'width' | 'whole'>): number[] {
  const step = roundStep(((range[1] - range[0]) * 52) / Math.max(width, 104));
  return ticksWithin(range, whole ? Math.max(1, step) : step);
}

function valueAxis([min, max]: Range, ticks: number[], format: (value: number) => string): object {
  const axisLabel = { customValues: ticks, formatter: format, margin: 5 };
  return { type: 'value', min, max, axisTick: { customValues: ticks }, axisLabel };
}

function line(
  { label, colour, dash = 'solid', faint, held, role }: Curve,
  data: number[][],
  faded: boolean,
): LineSeriesOption {
  const type = DASHES[dash];
  return {
    type: 'line',
    name: label,
    data,
    silent: true,
    showSymbol: data.filter(([, value]) => !Number.isNaN(value)).length === 1,
    symbol: 'circle',
    step: held ? 'end' : false,
    color: colour,
    z: faint || faded || role ? 2 : 3,
    lineStyle: {
      type: type === 'solid' ? type : [...type],
      width: faint ? 1 : 1.6,
      opacity: faded ? 0.15 : faint ? 0.45 : 1,
    },
  };
}

function guides(plot: Plot, view: PlotView, limits: readonly Level[], heightOf: (value: number) => number): MarkLines {
  const { muted, surface, bad } = themeColours();
  const text = { fontSize: 10, distance: 1, textBorderColor: surface, textBorderWidth: 3 };
  const named: number[] = [];
  const levels = limits.flatMap((limit) => {
    const { value, soft, mirrored } = limit;
    const color = soft ? muted : bad;
    // Of two limits close together, the soft one is named below zero, so that the names keep apart.
    const sides = !mirrored ? [value] : soft ? [-value, value] : [value, -value];
    const namedAt = sides.find((level) => named.every((other) => Math.abs(heightOf(level) - other) >= LABEL_HEIGHT));
    if (namedAt !== undefined) named.push(heightOf(namedAt));
    return (mirrored && !view.log ? [value, -value] : [value]).map((level) => ({
      yAxis: view.log ? Math.log10(level) : level,
      lineStyle: { color, width: 1, type: soft ? [2, 3] : [5, 3] },
      label: {
        ...text,
        color,
        show: level === namedAt,
        position: 'insideEndTop' as const,
        // A function, here and below, so that braces in a name are not read as a template.
        formatter: () => describe(limit, plot),
      },
    }));
  });
  const [from, to] = view.range;
  const visible = markersInView(plot.markers, view.range, view.width);
  const boundaries = visible.map(({ at, label }) => {
    const next = visible.find((other) => other.at > at && other.label)?.at ?? to;
    const room = ((next - at) / (to - from)) * view.width - 4;
    return {
      xAxis: at,
      lineStyle: { color: muted, width: 1, type: label ? [4, 2] : [1, 3], opacity: 0.65 },
      label: {
        ...text,
        color: muted,
        show: Boolean(label) && view.namesMarkers && room > 24,
        opacity: 1,
        position: 'end' as const,
        align: 'left' as const,
        width: room,
        overflow: 'truncate' as const,
        formatter: () => label ?? '',
      },
    };
  });
  return [...levels, ...boundaries];
}

/** What the goals require, as shaded boxes. A window too short to see is widened to a sliver. */
function requiredBands(
  { bands = [], unit }: Plot,
  { range, width }: PlotView,
  place: (value: number) => number,
): LineSeriesOption[] {
  const sliver = (1.5 * (range[1] - range[0])) / width;
  const data = bands
    .filter(({ from, until }) => until >= range[0] && from <= range[1])
    .flatMap(({ from, until, value }) => {
      const level = place(value / unit.size);
      return [
        [from, level],
        [Math.max(until, from + sliver), level],
        [until, NaN],
      ];
    });
  const style = {
    color: themeColours().accent,
    lineStyle: { width: 1.5 },
    areaStyle: { opacity: 0.2, origin: 'start' as const },
  };
  return data.length === 0 ? [] : [{ type: 'line', data, silent: true, showSymbol: false, z: 1, ...style }];
}

/** A plot's axes and lines, thinned to what that many pixels can show. */
export function plotParts(plot: Plot, view: PlotView): PlotParts {
  const { range, log, width, height, spotlit } = view;
  const { size } = plot.unit;
  const points = plot.curves.map(({ samples }) => visiblePoints(samples, Math.max(1, Math.round(width)), range));
  const values = points.map((list) => list.values.map((value) => value / size));
  const limits = plot.limits.map((limit) => ({ ...limit, value: limit.value / size }));
  const scale = verticalScale(
    valuesToScale(plot, values, range),
    limits,
    log,
    Math.max(3, Math.floor(height / (log ? 20 : 26))),
    plot.decades,
  );

  // Logarithms are taken here, so that a zero runs along the floor where ECharts would leave a hole.
  const place = (value: number): number => (log ? Math.log10(Math.max(value, scale.range[0])) : value);
  const vertical = [
    place(scale.range[0]),
    place(scale.highest ? Math.max(1.5 * scale.highest, 10 * scale.range[0]) : scale.range[1]),
  ] as const;
  const series = plot.curves.map((curve, i) =>
    line(
      curve,
      Array.from(points[i].t, (t, k) => [t, place(values[i][k])]),
      spotlit !== undefined && !goesBy(curve, spotlit),
    ),
  );
  const [floor, ceiling] = vertical;
  const floorName = scale.zeroFloor ? '0' : scale.clipped ? `≤${formatTick(scale.range[0])}` : undefined;
  const heightOf = (y: number): number => (height * (y - floor)) / (ceiling - floor);
  const levels = ticksWithin(vertical, scale.step);
  const ticks = floorName ? [floor, ...levels.filter((y) => heightOf(y) > 14)] : levels;
  const nameLevel = (y: number): string => (floorName && y < floor + 0.5 ? floorName : formatTick(log ? 10 ** y : y));
  const data = guides(plot, view, scale.shownLimits, (value) => heightOf(place(value)));
  const hidden = limits.filter((limit) => !scale.shownLimits.includes(limit)).sort((a, b) => a.value - b.value);
  return {
    xAxis: valueAxis(range, ticksAcross(view), formatTick),
    yAxis: valueAxis(vertical, ticks, nameLevel),
    series: [
      ...series,
      ...requiredBands(plot, view, place),
      { type: 'line', data: [], markLine: { z: 4, silent: true, symbol: 'none', precision: -1, data } },
    ],
    note: hidden.length > 0 ? `${describe(hidden[0], plot)}, off scale` : '',
  };
}

export function noteTitle(text: string, top: number): object {
  const textStyle = { fontSize: 10, fontWeight: 'normal', color: themeColours().muted };
  return { text, right: MARGIN.right, top, padding: 0, textStyle };
}

/** The chart in the window, whose title, legend, ruler and cursor are the page's. */
export function plotOption(plot: Plot, view: PlotView): EChartsOption {
  const { note, xAxis, ...parts } = plotParts(plot, view);
  return {
    ...parts,
    xAxis: { ...xAxis, axisLabel: { show: false } },
    grid: { ...MARGIN, outerBoundsMode: 'none' },
    title: noteTitle(note, 2),
  };
}
