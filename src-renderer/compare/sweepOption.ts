import type { EChartsOption } from 'echarts';
import { formatReading, formatTick } from '../../src-core/formats/plot/formatTick.ts';
import { ticksWithin, verticalScale } from '../../src-core/formats/plot/verticalScale.ts';
import { valueAxis } from '../plots/plotOption.ts';
import { themeColours } from '../theme/colours.ts';

export interface SweepDot {
  readonly label: string;
  readonly colour: string;
  readonly setting: number;
  /** NaN where the run has no such figure. */
  readonly figure: number;
}

const spansDecades = (values: readonly number[], ratio: number): boolean =>
  Math.min(...values) > 0 && Math.max(...values) >= ratio * Math.min(...values);

function scaleFor(all: readonly number[], logFrom: number): { axis: object; place(value: number): number } {
  const values = all.filter(Number.isFinite);
  const log = spansDecades(values, logFrom);
  const { range, step } = verticalScale([values], [], log, 3);
  const place = (value: number): number => (log ? Math.log10(Math.max(value, range[0])) : value);
  const ends = [place(range[0]), place(range[1])] as const;
  return { axis: valueAxis(ends, ticksWithin(ends, step), (at) => formatTick(log ? 10 ** at : at)), place };
}

/** One figure against the swept setting, a dot in each run's colour. */
export function sweepOption(title: string, setting: string, dots: readonly SweepDot[]): EChartsOption {
  const x = scaleFor(
    dots.map((dot) => dot.setting),
    20,
  );
  const y = scaleFor(
    dots.map((dot) => dot.figure),
    200,
  );
  return {
    title: { text: title, left: 10, top: 7, padding: 0, textStyle: { fontSize: 12 } },
    grid: { left: 46, right: 16, top: 32, bottom: 36, outerBoundsMode: 'none' },
    tooltip: { trigger: 'item' },
    xAxis: { ...x.axis, name: setting, nameLocation: 'middle', nameGap: 20 },
    yAxis: y.axis,
    series: {
      type: 'line',
      symbol: 'circle',
      symbolSize: 8,
      lineStyle: { color: themeColours().muted, width: 1 },
      tooltip: { formatter: ({ dataIndex: i }) => `${dots[i].label}\n${title}: ${formatReading(dots[i].figure)}` },
      data: dots.map((dot) => ({
        value: [x.place(dot.setting), y.place(dot.figure)],
        itemStyle: { color: dot.colour },
      })),
    },
  };
}
