import { withUnit, type Plot } from '../../src-core/presentation/plot/Plot.ts';
import type { SharedAxis } from './SharedAxis.ts';
import { MARGIN, noteTitle, plotParts } from './plotOption.ts';
import type { MenuItem } from '../ui/MenuItem.ts';
import { plotTable } from './plotTable.ts';
import { saveChartItems, type Picture } from './saveChart.ts';
import { visibleRange } from './zoom.ts';

const WIDTH = 1000;
const LEFT = 72;
const HEADING = 64;
const FOOT = 44;

/** Plots as a figure that stands alone in a document: stacked, with titles, legends and the axis's name. */
function plotFigure(plots: readonly Plot[], axis: SharedAxis, isLog: (plot: Plot) => boolean): Picture {
  const height = plots.length === 1 ? 320 : 170;
  const width = WIDTH - LEFT - MARGIN.right;
  const view = { range: visibleRange(axis), whole: axis.whole, width, height, namesMarkers: true };
  const rows = plots.map((plot, index) => ({
    ...plotParts(plot, { ...view, log: isLog(plot) }),
    plot,
    index,
    top: index * (HEADING + height + FOOT),
  }));
  return {
    width: WIDTH,
    height: plots.length * (HEADING + height + FOOT),
    option: {
      title: rows.flatMap(({ plot, top, note }) => [
        { text: withUnit(plot.title, plot.unit.unit), left: LEFT, top: top + 10, padding: 0 },
        noteTitle(note, top + HEADING - MARGIN.top),
      ]),
      legend: rows.map(({ plot, top }) => ({
        data: plot.curves.map(({ label }) => label).filter(Boolean),
        left: LEFT,
        top: top + 30,
        padding: 0,
        itemGap: 12,
        itemHeight: 8,
        itemStyle: { opacity: 0 },
      })),
      grid: rows.map(({ top }) => ({ left: LEFT, width, top: top + HEADING, height, outerBoundsMode: 'none' })),
      xAxis: rows.map(({ xAxis, index }) => {
        return { ...xAxis, gridIndex: index, name: axis.name, nameLocation: 'middle', nameGap: 22 };
      }),
      yAxis: rows.map(({ yAxis, index }) => ({ ...yAxis, gridIndex: index })),
      series: rows.flatMap(({ series, index }) =>
        series.map((one) => ({ ...one, xAxisIndex: index, yAxisIndex: index })),
      ),
    },
  };
}

export function savePlotItems(
  name: string,
  plots: () => readonly Plot[],
  axis: SharedAxis,
  isLog: (plot: Plot) => boolean,
): MenuItem[] {
  return saveChartItems(
    name,
    () => plotFigure(plots(), axis, isLog),
    () => plotTable(plots(), axis),
  );
}
