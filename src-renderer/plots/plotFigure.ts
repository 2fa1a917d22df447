import type { Samples } from '../../src-core/history/decimate.ts';
import type { Plot } from '../../src-core/formats/plot/Plot.ts';
import type { SharedAxis } from './SharedAxis.ts';
import { MARGIN, noteTitle, plotParts } from './plotOption.ts';
import type { MenuItem } from '../ui/MenuItem.ts';
import { saveChartItems, type Picture, type Table } from './saveChart.ts';
import { visibleRange } from './zoom.ts';

const WIDTH = 1000;
const LEFT = 72;
const HEADING = 64;
const FOOT = 44;

export const withUnit = (name: string, unit: string): string => (unit ? `${name} (${unit})` : name);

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

/** Every sample of the plots, in their units. Curves sampled at other times bring a time column of their own. */
export function plotTable(plots: readonly Plot[], axis: SharedAxis): Table {
  const curves = plots.flatMap((plot) =>
    plot.curves.map(({ label, samples }) => {
      const name = withUnit([plot.title, label].filter(Boolean).join(', '), plot.unit.unit);
      return { name, samples, size: plot.unit.size };
    }),
  );
  const columns = [...Map.groupBy(curves, ({ samples }) => samples.t)].flatMap(([t, group]) => [
    { name: axis.name, samples: { t, values: t } as Samples, size: 1 },
    ...group,
  ]);
  function* rows(): Generator<(number | null)[]> {
    const count = Math.max(...columns.map(({ samples }) => samples.t.length));
    for (let row = 0; row < count; row++) {
      yield columns.map(({ samples: { t, values, stride = 1, offset = 0 }, size }) =>
        row < t.length ? values[row * stride + offset] / size : null,
      );
    }
  }
  return { header: columns.map(({ name }) => name), rows: rows() };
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
