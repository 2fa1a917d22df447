import type { EChartsOption, SeriesOption } from 'echarts';
import type { Component } from '../../../src-core/campaign/retention.ts';
import type { SignalSpread } from '../../../src-core/campaign/SignalSpread.ts';
import type { Range, Unit } from '../../../src-core/presentation/plot/Plot.ts';
import type { SignalId } from '../../../src-core/history/signals.ts';
import { formatAngle, formatQuantity, formatSeconds } from '../../../src-core/math/formatQuantity.ts';
import { seriesColour, themeColours } from '../../stores/colours.ts';
import { axisOver, frame, guide, legend, rangeAround, type Axis } from '../../plots/chartParts.ts';
import { COLOUR_MAPS, densityParts, type ColourMap } from './densityParts.ts';
import type { Side } from './distributionOptions.ts';
import { bandSeries, faintLines, lineSeries, signalTitle, unitOf, type Placer } from './ensembleSeries.ts';

export interface HistoryPlot {
  readonly signal: SignalId;
  readonly component: Component;
  readonly log: boolean;
  readonly unit: Unit;
  /** In that unit. */
  readonly range: Range;
  readonly tolerance: number;
}

/** So few runs get a colour and a name each. */
const NAMED_LINES = 6;

/** A plot whose range holds every run of every campaign, and for the pointing error the tolerance too. */
export function wholePlot(what: Omit<HistoryPlot, 'unit' | 'range'>, spreads: readonly SignalSpread[]): HistoryPlot {
  const { signal, log, tolerance } = what;
  const unit = unitOf(signal, spreads);
  const lists = [...spreads.flatMap(({ bands }) => [bands.min, bands.max]), signal === 'error' ? [tolerance] : []];
  const [min, max] = rangeAround(
    lists.map((list) => list.map((value) => value / unit.size)),
    log,
  );
  // No angle between two attitudes exceeds 180°, so the decade above that would stay empty.
  return { ...what, unit, range: [min, unit.unit === '°' ? Math.min(max, 200) : max] };
}

function layout(
  plot: HistoryPlot,
  end: number,
  ticks = 8,
): { x: Axis; y: Axis; place: Placer; guides: SeriesOption[] } {
  const { signal, log, unit, range, tolerance } = plot;
  const y = axisOver(range, { log, ticks });
  const place: Placer = (value) => y.place(value / unit.size);
  const limit = tolerance / unit.size;
  const showsTolerance = signal === 'error' && limit > range[0] && limit < range[1];
  const guides = showsTolerance ? [guide({ yAxis: place(tolerance) }, `tolerance ${formatAngle(tolerance)}`)] : [];
  return { x: axisOver([0, end], { name: 'Time (s)', ticks: Math.max(ticks, 6) }), y, place, guides };
}

const endOf = ({ lines }: SignalSpread): number => lines.times[lines.times.length - 1];

export function linesOption(
  plot: HistoryPlot,
  spread: SignalSpread,
  colour: string,
  chosen: readonly number[],
  map?: ColourMap,
): EChartsOption {
  const { x, y, place, guides } = layout(plot, endOf(spread));
  const { lines, bands } = spread;
  const named = lines.members.length <= NAMED_LINES;
  const bold = { width: 2, opacity: 1, color: colour };
  const stands = (i: number): boolean => chosen.length <= NAMED_LINES && chosen.includes(lines.members[i]);
  const hover = {
    silent: false,
    triggerEvent: 'line',
    emphasis: { lineStyle: bold },
  };
  const shadeOf = (name: ColourMap, i: number): string => COLOUR_MAPS[name](i / Math.max(1, lines.members.length - 1));
  const runs = faintLines(lines, place, colour).map((series, i) => ({
    ...series,
    ...hover,
    ...(map && { color: shadeOf(map, i), lineStyle: { width: 1, opacity: 0.75 } }),
    ...(stands(i) && { lineStyle: bold, z: 4 }),
    ...(named && { color: map ? shadeOf(map, i) : seriesColour(i), lineStyle: { width: 1.6 } }),
  })) as SeriesOption[];
  const median = lineSeries('median', lines.times, bands.median, place, {
    color: themeColours().text,
    lineStyle: { width: 1.6 },
    z: 5,
  });
  return {
    ...frame(signalTitle(plot), x, y),
    legend: legend(named ? runs.map(({ name }) => String(name)) : ['median']),
    series: [...runs, ...(named ? [] : [median]), ...guides],
  };
}

export function bandsOption(plot: HistoryPlot, spread: SignalSpread, colour: string): EChartsOption {
  const { x, y, place, guides } = layout(plot, endOf(spread));
  const { bands } = spread;
  const { times } = spread.lines;
  const { unit, size } = plot.unit;
  const areas = [
    { name: '25–75 %', edges: [bands.p25, bands.p75], opacity: 0.34, key: 0.6 },
    { name: '5–95 %', edges: [bands.p5, bands.p95], opacity: 0.22, key: 0.34 },
    { name: 'all runs', edges: [bands.min, bands.max], opacity: 0.12, key: 0.15 },
  ];
  const describe = (k: number): string => {
    const rows = { maximum: bands.max, '95 %': bands.p95, median: bands.median, '5 %': bands.p5, minimum: bands.min };
    const lines = Object.entries(rows).map(([name, values]) => `${name}: ${formatQuantity(values[k] / size, unit)}`);
    return [`At ${formatSeconds(times[k])}`, ...lines].join('\n');
  };
  return {
    ...frame(signalTitle(plot), x, y),
    legend: legend(['median', ...areas.map(({ name, key }) => ({ name, itemStyle: { opacity: key } }))]),
    tooltip: { trigger: 'axis', formatter: (items) => describe((items as { dataIndex: number }[])[0].dataIndex) },
    series: [
      lineSeries('median', times, bands.median, place, { color: colour, lineStyle: { width: 2 }, z: 5 }),
      ...areas.map(({ name, edges, opacity }) => bandSeries(name, times, edges, place, { colour, opacity })),
      ...guides,
    ],
  };
}

export function densityOption(
  plot: HistoryPlot,
  counts: Float32Array,
  times: readonly number[],
  map: ColourMap,
): EChartsOption {
  const { x, y, guides } = layout(plot, times[times.length - 1]);
  const { series, graphic } = densityParts(counts, times, y, map);
  return {
    ...frame(signalTitle(plot), x, y, { right: 70 }),
    graphic,
    series: [series, ...guides],
  };
}

/** Two campaigns on one plot: each one's median, over its faint lines or the band that holds 90 % of its runs. */
export function overlayOption(
  plot: HistoryPlot,
  sides: readonly (Side & { readonly spread: SignalSpread })[],
  { lines, title }: { lines: boolean; title?: string },
): EChartsOption {
  const { x, y, place, guides } = layout(plot, Math.max(...sides.map(({ spread }) => endOf(spread))), 5);
  const series = sides.flatMap(({ label, colour, spread }) => {
    const { times } = spread.lines;
    const { median, p5, p95 } = spread.bands;
    const behind = lines
      ? faintLines(spread.lines, place, colour)
      : [bandSeries('', times, [p5, p95], place, { colour, opacity: 0.2 })];
    return [...behind, lineSeries(label, times, median, place, { color: colour, lineStyle: { width: 2.2 }, z: 5 })];
  });
  const heading = [title, signalTitle(plot)].filter(Boolean).join(' · ');
  return {
    ...frame(heading, x, y, { top: 44 }),
    legend: legend(
      sides.map(({ label }) => label),
      { below: true },
    ),
    series: [...series, ...guides],
  };
}
