import { withUnit, type Plot } from '../../src-core/presentation/plot/Plot.ts';
import type { Samples } from '../../src-core/history/decimate.ts';
import type { Table } from './saveChart.ts';
import type { SharedAxis } from './SharedAxis.ts';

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
