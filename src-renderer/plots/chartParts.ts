import type { EChartsOption } from 'echarts';
import { formatTick } from '../../src-core/presentation/plot/formatTick.ts';
import type { Range } from '../../src-core/presentation/plot/Plot.ts';
import { roundStep, ticksWithin, verticalScale } from '../../src-core/presentation/plot/verticalScale.ts';
import { themeColours } from '../stores/colours.ts';

/** An axis in the unit that people read. Logarithms are taken here, so that a zero lies on the floor, not in a hole. */
export interface Axis {
  readonly range: Range;
  readonly log: boolean;
  readonly option: object;
  place(value: number): number;
}

export function axisOver(range: Range, { log = false, name = '', ticks = 6, whole = false } = {}): Axis {
  const place = (value: number): number => (log ? Math.log10(Math.max(value, range[0])) : value);
  const [min, max] = range.map(place);
  const rough = (max - min) / ticks;
  const decades = ticksWithin([min, max], Math.ceil(rough));
  const plain = (): number[] => ticksWithin(range, Math.max(roundStep((range[1] - range[0]) / ticks), Number(whole)));
  const customValues = log && decades.length > 1 ? decades : plain().map(place);
  const formatter = (at: number): string => formatTick(log ? 10 ** at : at);
  const title = { name, nameLocation: 'middle', nameGap: 22, nameMoveOverlap: false };
  const option = {
    type: 'value',
    min,
    max,
    ...title,
    axisTick: { customValues },
    axisLabel: { customValues, formatter },
  };
  return { range, log, option, place };
}

/** The range that holds the values, with a margin or to whole decades. */
export function rangeAround(values: readonly ArrayLike<number>[], log: boolean): Range {
  return verticalScale(values, [], log, 6).range;
}

/** A chart's frame: its title above the vertical axis, and room for a legend beside that. */
export function frame(title: string, x: Axis, y: Axis, { left = 52, right = 16, top = 34 } = {}): EChartsOption {
  return {
    title: { text: title, left: 0, top: 4, padding: [0, 4], textStyle: { fontSize: 12 } },
    grid: { left, right, top, bottom: 'name' in x.option && x.option.name ? 40 : 22, outerBoundsMode: 'none' },
    xAxis: x.option,
    yAxis: y.option,
  };
}

/** Beside the title or, where the user's words make either long, below it. */
export function legend(data: readonly (string | object)[], { below = false } = {}): EChartsOption['legend'] {
  const size = { itemWidth: 14, itemHeight: 8, itemGap: 12 };
  return {
    data: data as string[],
    ...size,
    ...(below ? { top: 24, left: 52 } : { top: 6, right: 34 }),
    padding: 0,
    selectedMode: false,
    icon: 'roundRect',
  };
}

/** A series that is only a dashed line across the plot, with its name. */
export function guide(at: { xAxis: number } | { yAxis: number }, text: string): object {
  const { text: color, surface } = themeColours();
  const position = 'xAxis' in at ? { position: 'end' } : { position: 'insideEndTop' };
  const label = {
    ...position,
    color,
    fontSize: 10.5,
    distance: 2,
    textBorderColor: surface,
    textBorderWidth: 3,
    formatter: () => text,
  };
  const lineStyle = { color, width: 1, type: [4, 3], opacity: 0.75 };
  return {
    type: 'line',
    data: [],
    markLine: { z: 20, silent: true, symbol: 'none', precision: -1, data: [{ ...at, label, lineStyle }] },
  };
}
