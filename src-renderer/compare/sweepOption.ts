import type { EChartsOption } from 'echarts';
import { formatReading } from '../../src-core/presentation/plot/formatTick.ts';
import { axisOver, frame, rangeAround, type Axis } from '../plots/chartParts.ts';
import { themeColours } from '../stores/colours.ts';

export interface SweepDot {
  readonly label: string;
  readonly colour: string;
  readonly setting: number;
  /** NaN where the run has no such figure. */
  readonly figure: number;
}

const spansDecades = (values: readonly number[], ratio: number): boolean =>
  Math.min(...values) > 0 && Math.max(...values) >= ratio * Math.min(...values);

/** A figure's axis spans at least this share of it, so that the optimiser's noise does not pass for a trend. */
const LEAST_SPAN = 0.1;

function figureAxis(figures: readonly number[]): Axis {
  const log = spansDecades(figures, 200);
  const peak = Math.max(0, ...figures);
  const least = peak > 0 ? [(1 - LEAST_SPAN / 2) * peak, (1 + LEAST_SPAN / 2) * Math.min(...figures)] : [0, 1];
  return axisOver(rangeAround([figures, least], log), { log, ticks: 4 });
}

/** One figure against the swept setting, a dot in each run's colour. */
export function sweepOption(title: string, setting: string, dots: readonly SweepDot[]): EChartsOption {
  const settings = dots.map((dot) => dot.setting);
  const log = spansDecades(settings, 20);
  const x = axisOver(rangeAround([settings], log), { log, name: setting, ticks: 4 });
  const y = figureAxis(dots.map((dot) => dot.figure).filter(Number.isFinite));
  return {
    ...frame(title, x, y, { left: 42, right: 14, top: 30 }),
    tooltip: { trigger: 'item' },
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
