import type { EChartsOption, LineSeriesOption, XAXisComponentOption, YAXisComponentOption } from 'echarts';
import { themeColours } from '../theme/colours.ts';
import { formatTick } from '../../src-core/formats/plot/formatTick.ts';
import type { Curve, Limit, Plot, Range } from '../../src-core/formats/plot/Plot.ts';
import { roundStep, ticksWithin, verticalScale } from '../../src-core/formats/plot/verticalScale.ts';
import { visiblePoints } from './visiblePoints.ts';

/** The room round the plotting area, in pixels. It is fixed, so that stacked plots and their cursor line up. */
export const MARGIN = { left: 52, right: 14, top: 11, bottom: 19 } as const;

export interface PlotView {
  readonly range: Range;
  readonly whole?: boolean;
  readonly log: boolean;
  /** Of the plotting area. */
  readonly width: number;
  readonly height: number;
  /** Markers are named in one plot of a stack only. */
  readonly namesMarkers: boolean;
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

const describe = ({ label, value }: Limit): string => `${label} ${formatTick(Number(value.toPrecision(3)))}`;

export function valueAxis([min, max]: Range, ticks: number[], format: (value: number) => string): object {
  const axisLabel = { customValues: ticks, formatter: format, margin: 5 };
  return { type: 'value', min, max, axisTick: { customValues: ticks }, axisLabel };
}

function line({ label, colour, dash = 'solid', faint, held }: Curve, data: number[][]): LineSeriesOption {
  const type = DASHES[dash];
  return {
    type: 'line',
    name: label,
    data,
    silent: true,
    showSymbol: data.length === 1,
    symbol: 'circle',
    step: held ? 'end' : false,
    color: colour,
    z: faint ? 2 : 3,
    lineStyle: { type: type === 'solid' ? type : [...type], width: faint ? 1 : 1.6, opacity: faint ? 0.45 : 1 },
  };
}

function guides(plot: Plot, view: PlotView, limits: readonly Limit[], place: (value: number) => number): MarkLines {
  const { muted, surface, bad } = themeColours();
  const text = { fontSize: 10, distance: 1, textBorderColor: surface, textBorderWidth: 3 };
  const levels = limits.flatMap((limit) => {
    const { value, soft, mirrored } = limit;
    const color = soft ? muted : bad;
    // Of two limits close together, the soft one is named below zero, so that the names keep apart.
    const namedAt = mirrored && soft ? -value : value;
    return (mirrored && !view.log ? [value, -value] : [value]).map((level) => ({
      yAxis: place(level),
      lineStyle: { color, width: 1, type: soft ? [2, 3] : [5, 3] },
      label: {
        ...text,
        color,
        show: level === namedAt,
        position: 'insideEndTop' as const,
        // A function, here and below, so that braces in a name are not read as a template.
        formatter: () => (value === 0 ? limit.label : describe(limit)),
      },
    }));
  });
  const [from, to] = view.range;
  const visible = plot.markers.filter(({ at }) => at >= from && at <= to);
  const boundaries = visible.map(({ at, label }) => {
    const next = visible.find((other) => other.at > at && other.label)?.at ?? to;
    const room = ((next - at) / (to - from)) * view.width - 4;
    return {
      xAxis: at,
      lineStyle: { color: muted, width: 1, type: label ? ('solid' as const) : [1, 3], opacity: label ? 0.8 : 0.6 },
      label: {
        ...text,
        color: muted,
        show: Boolean(label) && view.namesMarkers && room > 24,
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

/** A plot's axes and lines, thinned to what that many pixels can show. */
export function plotParts(plot: Plot, view: PlotView): PlotParts {
  const { range, log, width, height, whole } = view;
  const { size } = plot.unit;
  const points = plot.curves.map(({ samples }) => visiblePoints(samples, Math.max(1, Math.round(width)), range));
  const values = points.map((list) => list.values.map((value) => value / size));
  const limits = plot.limits.map((limit) => ({ ...limit, value: limit.value / size }));
  const scale = verticalScale(values, limits, log, Math.max(3, Math.floor(height / 30)));

  // Logarithms are taken here, so that a zero runs along the floor where ECharts would leave a hole.
  const place = (value: number): number => (log ? Math.log10(Math.max(value, scale.range[0])) : value);
  const vertical = [place(scale.range[0]), place(scale.range[1])] as const;
  const step = roundStep(((range[1] - range[0]) * 56) / Math.max(width, 56));
  const series = plot.curves.map((curve, i) =>
    line(
      curve,
      Array.from(points[i].t, (t, k) => [t, place(values[i][k])]),
    ),
  );
  const levels = ticksWithin(vertical, scale.step);
  const [floor] = vertical;
  const ticks = scale.zeroFloor ? [floor, ...levels.filter((y) => y > floor + 0.6 * scale.step)] : levels;
  const nameLevel = (y: number): string => formatTick(!log ? y : scale.zeroFloor && y < floor + 0.5 ? 0 : 10 ** y);
  const data = guides(plot, view, scale.shownLimits, place);
  const hidden = limits.filter((limit) => !scale.shownLimits.includes(limit)).sort((a, b) => a.value - b.value);
  return {
    xAxis: valueAxis(range, ticksWithin(range, whole ? Math.max(1, step) : step), formatTick),
    yAxis: valueAxis(vertical, ticks, nameLevel),
    series: [...series, { type: 'line', data: [], markLine: { silent: true, symbol: 'none', precision: -1, data } }],
    note: hidden.length > 0 ? `${describe(hidden[0])}, off scale` : '',
  };
}

export function noteTitle(text: string, top: number): object {
  const textStyle = { fontSize: 10, fontWeight: 'normal', color: themeColours().muted };
  return { text, right: MARGIN.right, top, padding: 0, textStyle };
}

/** The chart in the window, whose title, legend and cursor are the page's. */
export function plotOption(plot: Plot, view: PlotView): EChartsOption {
  const { note, ...parts } = plotParts(plot, view);
  return { ...parts, grid: { ...MARGIN, outerBoundsMode: 'none' }, title: noteTitle(note, 0) };
}
