import type { EChartsOption } from 'echarts';
import type { Influence } from '../../../src-core/campaign/influence.ts';
import type { MemberTable } from '../../../src-core/campaign/MemberTable.ts';
import { withUnit } from '../../../src-core/presentation/plot/Plot.ts';
import { formatQuantity } from '../../../src-core/math/formatQuantity.ts';
import { clamp } from '../../../src-core/math/units.ts';
import { themeColours } from '../../stores/colours.ts';
import type { ColumnName } from '../describeColumn.ts';
import type { OutcomeView } from '../../../src-core/presentation/plot/outcomeView.ts';
import { axisOver, frame, guide, legend, rangeAround } from '../../plots/chartParts.ts';

const FEW = 100;

/** One outcome against one drawn value. Each point's third number is its run. */
export function influenceOption(
  { values, trend, ...drawn }: Influence & ColumnName,
  { members, failures }: MemberTable,
  { sets: [outcome], label, unit, threshold }: OutcomeView,
  { log, colour, chosen }: { log: boolean; colour: string; chosen: readonly number[] },
): EChartsOption {
  const { text, bad, surface } = themeColours();
  const x = axisOver(rangeAround([values], false), { name: withUnit(drawn.label, drawn.unit), ticks: 5 });
  const y = axisOver(rangeAround([outcome], log), { log });
  const failed = new Set(failures.map(({ row }) => row));
  const picked = new Set(chosen);
  const points = (keep: (row: number) => boolean): number[][] =>
    [...members.keys()].filter(keep).map((row) => [values[row], y.place(outcome[row]), members[row], outcome[row]]);
  const crowd = Math.sqrt(members.length);
  const describe = ([value, , member, result]: number[]): string =>
    `Run ${member}\n${label}: ${formatQuantity(result, unit)}\nDrawn: ${formatQuantity(value, drawn.unit, 5)}`;
  // The few runs over the threshold are what a reader looks for, and must not fade with the crowd.
  const areFew = outcome.filter((value) => value >= threshold).length <= FEW;
  const standsOut = (row: number): boolean => areFew && outcome[row] >= threshold;
  const showsThreshold = threshold > y.range[0] && threshold < y.range[1];
  return {
    ...frame(withUnit(label, unit), x, y),
    legend: legend([...(failed.size > 0 ? ['failed'] : []), 'running median']),
    tooltip: { formatter: (item) => describe((item as { value: number[] }).value) },
    series: [
      {
        type: 'scatter',
        data: points((row) => !failed.has(row) && !standsOut(row)),
        color: colour,
        symbolSize: clamp(110 / crowd, 3, 7),
        itemStyle: { opacity: clamp(14 / crowd, 0.22, 0.8) },
        progressive: 0,
        large: members.length > 20_000,
      },
      { type: 'scatter', data: points((row) => !failed.has(row) && standsOut(row)), color: colour, symbolSize: 7 },
      {
        type: 'scatter',
        name: 'failed',
        data: points((row) => failed.has(row)),
        color: bad,
        symbol: 'triangle',
        symbolSize: 8,
      },
      {
        type: 'scatter',
        data: points((row) => picked.has(members[row])),
        symbolSize: 11,
        itemStyle: { color: colour, borderColor: text, borderWidth: 2, opacity: 1 },
        z: 6,
      },
      {
        type: 'line',
        name: 'running median',
        data: trend.map(([value, result]) => [value, y.place(result)]),
        color: text,
        silent: true,
        symbol: 'circle',
        symbolSize: 6,
        itemStyle: { borderColor: surface, borderWidth: 1 },
        z: 5,
      },
      ...(showsThreshold ? [guide({ yAxis: y.place(threshold) }, formatQuantity(threshold, unit))] : []),
    ],
  };
}
