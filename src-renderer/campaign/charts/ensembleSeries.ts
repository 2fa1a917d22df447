import type { SeriesOption } from 'echarts';
import type { Bands, Ensemble } from '../../../src-core/campaign/Ensemble.ts';
import type { Component } from '../../../src-core/campaign/retention.ts';
import type { SignalSpread } from '../../../src-core/campaign/SignalSpread.ts';
import { withUnit, type Unit } from '../../../src-core/presentation/plot/Plot.ts';
import { prefixedUnit } from '../../../src-core/presentation/plot/prefixedUnit.ts';
import { componentNames, SIGNALS, type SignalId } from '../../../src-core/history/signals.ts';
import { clamp } from '../../../src-core/math/units.ts';
import type { Table } from '../../plots/saveChart.ts';

/** From a stored value to its place on the vertical axis. */
export type Placer = (value: number) => number;

export function unitOf(id: SignalId, spreads: readonly SignalSpread[]): Unit {
  const { unit, shown = { unit, size: 1 } } = SIGNALS[id];
  return prefixedUnit(shown, () => spreads.flatMap(({ bands }) => [...bands.min, ...bands.max]));
}

export function componentLabel(id: SignalId, component: Component): string {
  return component === 'size' ? 'size' : componentNames(id, component + 1)[component];
}

export function signalTitle({
  signal,
  component,
  unit,
}: {
  signal: SignalId;
  component: Component;
  unit: Unit;
}): string {
  return withUnit([SIGNALS[signal].label, componentLabel(signal, component)].filter(Boolean).join(', '), unit.unit);
}

export function lineSeries(
  name: string,
  times: readonly number[],
  values: ArrayLike<number>,
  place: Placer,
  style: object,
): SeriesOption {
  const data = times.map((t, k) => [t, place(values[k])]);
  return { type: 'line', name, data, showSymbol: false, silent: true, emphasis: { disabled: true }, ...style };
}

/** Each line is named for its run. They are fainter the more there are. */
export function faintLines({ times, members, samples }: Ensemble, place: Placer, colour: string): SeriesOption[] {
  const lineStyle = { width: 1, opacity: clamp(2.6 / Math.sqrt(members.length), 0.1, 0.8) };
  return members.map((member, run) =>
    lineSeries(`Run ${member}`, times, samples.subarray(run * times.length), place, { color: colour, lineStyle, z: 2 }),
  );
}

/** The area between two percentiles, broken wherever there is no value. */
export function bandSeries(
  name: string,
  times: readonly number[],
  [low, high]: readonly (readonly number[])[],
  place: Placer,
  { colour, opacity }: { colour: string; opacity: number },
): SeriesOption {
  const stretches: number[][] = [[]];
  times.forEach((_, k) => (Number.isNaN(low[k]) ? stretches.push([]) : stretches[stretches.length - 1].push(k)));
  return {
    type: 'custom',
    name,
    color: colour,
    clip: true,
    silent: true,
    z: 1,
    data: [[times[0], place(low.find(Number.isFinite) ?? 0)]],
    renderItem: (_, api) => ({
      type: 'group',
      children: stretches.map((rows) => {
        const edge = (values: readonly number[]): number[][] =>
          rows.map((k) => api.coord([times[k], place(values[k])]));
        return {
          type: 'polygon',
          shape: { points: [...edge(high), ...edge(low).reverse()] },
          style: { fill: colour, opacity },
        };
      }),
    }),
  };
}

const BAND_NAMES: Record<keyof Bands, string> = {
  min: 'minimum',
  p5: '5 %',
  p25: '25 %',
  median: 'median',
  p75: '75 %',
  p95: '95 %',
  max: 'maximum',
};

export function bandsTable({ unit, size }: Unit, sides: readonly { label: string; spread: SignalSpread }[]): Table {
  const names = Object.keys(BAND_NAMES) as (keyof Bands)[];
  return {
    header: ['campaign', 't (s)', ...names.map((name) => withUnit(BAND_NAMES[name], unit))],
    rows: sides.flatMap(({ label, spread: { bands, lines } }) =>
      lines.times.map((t, k) => [label, t, ...names.map((name) => bands[name][k] / size)]),
    ),
  };
}

export function linesTable({ unit, size }: Unit, { times, members, samples }: Ensemble): Table {
  return {
    header: ['t (s)', ...members.map((member) => withUnit(`run ${member}`, unit))],
    rows: times.map((t, k) => [t, ...members.map((_, run) => samples[run * times.length + k] / size)]),
  };
}
