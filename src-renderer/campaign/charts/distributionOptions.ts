import type { CustomSeriesOption, EChartsOption } from 'echarts';
import { formatShare } from '../../../src-core/campaign/formatShare.ts';
import { binCount, binTogether, histogram } from '../../../src-core/campaign/histogram.ts';
import { sortNumbers } from '../../../src-core/campaign/statistics.ts';
import { withUnit } from '../../../src-core/presentation/plot/Plot.ts';
import { formatNumber, formatQuantity } from '../../../src-core/math/formatQuantity.ts';
import type { Table } from '../../plots/saveChart.ts';
import { FONT_FAMILY, themeColours } from '../../stores/colours.ts';
import type { OutcomeView } from '../../../src-core/presentation/plot/outcomeView.ts';
import { axisOver, frame, guide, legend, rangeAround } from '../../plots/chartParts.ts';

export interface Side {
  readonly label: string;
  readonly colour: string;
}

const CURVE_POINTS = 400;

function note(text: string): EChartsOption['graphic'] {
  const style = {
    text,
    align: 'center',
    fill: themeColours().muted,
    fontSize: 12,
    lineHeight: 18,
    fontFamily: FONT_FAMILY,
  };
  const backing = { backgroundColor: themeColours().surface, padding: 6 };
  return { type: 'text', left: 'center', top: 'middle', z: 10, silent: true, style: { ...style, ...backing } };
}

function bars(name: string, colour: string, opacity: number, data: number[][], inset = 0): CustomSeriesOption {
  return {
    type: 'custom',
    name,
    color: colour,
    data: data.filter(([, , low, high]) => high > low),
    encode: { x: [0, 1], y: [2, 3] },
    renderItem(_, api) {
      const [left, bottom] = api.coord([api.value(0), api.value(2)]);
      const [right, top] = api.coord([api.value(1), api.value(3)]);
      const gap = Math.max(right - left > 4 ? 1 : 0, inset * (right - left));
      // One run among thousands must still show.
      const height = Math.max(bottom - top, 2);
      const shape = { x: left + gap / 2, y: bottom - height, width: right - left - gap, height };
      return { type: 'rect', shape, style: { fill: colour, opacity } };
    },
  };
}

/** Of one campaign, in counts, parted at the threshold; or of two, overlaid, in shares, since their sizes may differ. */
export function histogramOption(
  view: OutcomeView,
  sides: readonly Side[],
  title = `${view.label}: histogram`,
): EChartsOption {
  const { sets, binWidth, threshold, label, unit } = view;
  const { edges, counts, overflows } = binTogether(sets, binWidth);
  const bins = counts[0].length;
  const alone = sets.length === 1;
  const oneBar = binCount(sets, binWidth) === 1 && view.fittingWidth < binWidth;
  const heights = counts.map((list, i) => list.map((count) => (alone ? count : (100 * count) / sets[i].length)));
  const stack = (low: readonly number[], high: readonly number[]): number[][] =>
    high.map((height, bin) => [bin * binWidth, (bin + 1) * binWidth, low[bin] ?? 0, height, bin]);
  const limit = formatQuantity(threshold, unit);
  const under = histogram(
    sets[0].filter((value) => value < threshold),
    binWidth,
    bins,
  );
  const series = alone
    ? [
        bars(`under ${limit}`, sides[0].colour, 0.95, stack([], under)),
        bars(`${limit} or more`, themeColours().muted, 0.7, stack(under, heights[0])),
      ]
    : // B is narrower, so that A shows beside it in its own colour.
      sides.map((side, i) => bars(side.label, side.colour, i === 0 ? 0.7 : 0.95, stack([], heights[i]), 0.5 * i));

  const name = withUnit(label, unit) + (overflows ? '; the last bin holds all beyond' : '');
  const x = axisOver([0, bins * binWidth], { name, ticks: 10 });
  const y = axisOver([0, 1.08 * Math.max(1, ...heights.flat())], { ticks: 5, whole: alone });
  const describe = (bin: number): string =>
    [
      `${formatNumber(edges[bin], 6)} to ${formatQuantity(edges[bin + 1], unit, 6)}`,
      ...counts.map(
        (list, i) =>
          `${alone ? '' : `${sides[i].label}: `}${list[bin]} runs, ${formatShare(list[bin] / sets[i].length)}`,
      ),
    ].join('\n');
  return {
    ...frame(`${title} (${alone ? 'runs' : '% of runs'})`, x, y, { top: alone ? 40 : 58 }),
    legend: legend(
      series.map((each, i) => ({ name: each.name, itemStyle: { opacity: alone && i === 1 ? 0.7 : 1 } })),
      { below: !alone },
    ),
    graphic: oneBar
      ? note(`Every run is in the first bin.\nFit narrows the bins to ${formatQuantity(view.fittingWidth, unit)}.`)
      : undefined,
    tooltip: { formatter: (item) => describe((item as { value: number[] }).value[4]) },
    series: [...series, ...(threshold <= x.range[1] ? [guide({ xAxis: threshold }, limit)] : [])],
  };
}

export function histogramTable({ sets, binWidth, unit }: OutcomeView, sides: readonly Side[]): Table {
  const { edges, counts } = binTogether(sets, binWidth);
  return {
    header: [withUnit('from', unit), withUnit('to', unit), ...sides.map(({ label }) => label)],
    rows: counts[0].map((_, bin) => [edges[bin], edges[bin + 1], ...counts.map((list) => list[bin])]),
  };
}

/** The share of runs under each value. It shows what a histogram's first bin hides. */
export function cumulativeOption(
  { id, sets, threshold, label, unit }: OutcomeView,
  sides: readonly Side[],
): EChartsOption {
  const log = ['finalError', 'finalRate', 'averageError'].includes(id);
  const x = axisOver(rangeAround([...sets, [threshold]], log), { log, name: withUnit(label, unit) });
  const series = sets.map((values, i) => {
    const sorted = sortNumbers(values.slice());
    const stride = Math.ceil(sorted.length / CURVE_POINTS);
    // Every one of the last runs is drawn: the tail is what a reader looks for.
    const ranks = [...sorted.keys()].filter((rank) => rank % stride === 0 || rank >= sorted.length - 50);
    const points = ranks.map((rank) => [x.place(sorted[rank]), (100 * (rank + 1)) / values.length]);
    const data = [[x.place(x.range[0]), 0], ...points, [x.place(x.range[1]), points.at(-1)?.[1] ?? 0]];
    const style = { color: sides[i].colour, lineStyle: { width: 1.8 }, areaStyle: { opacity: 0.08 } };
    return {
      type: 'line' as const,
      name: sides[i].label,
      step: 'end' as const,
      showSymbol: false,
      silent: true,
      data,
      ...style,
    };
  });
  return {
    ...frame('Runs under a given value (%)', x, axisOver([0, 100], { ticks: 5 }), { top: 40 }),
    series: [...series, guide({ xAxis: x.place(threshold) }, formatQuantity(threshold, unit))],
  };
}

export function cumulativeTable({ sets, label, unit }: OutcomeView, sides: readonly Side[]): Table {
  return {
    header: ['campaign', withUnit(label, unit), 'runs at or under it (%)'],
    rows: sets.flatMap((values, i) =>
      Array.from(sortNumbers(values.slice()), (value, rank) => [
        sides[i].label,
        value,
        (100 * (rank + 1)) / values.length,
      ]),
    ),
  };
}
