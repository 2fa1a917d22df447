import type { Plot } from '../../src-core/presentation/plot/Plot.ts';
import { chartTheme } from './chartTheme.ts';
import { init } from './echarts.ts';
import { plotOption } from './plotOption.ts';

const SIZE = { width: 600, height: 120 };
const ROUNDS = 6;

function practicePlot(): Plot {
  const t = Float64Array.from({ length: 200 }, (_, i) => i);
  const samples = { t, values: t.map((time) => 1 + Math.sin(time / 9) / 2) };
  return {
    id: 'practice',
    title: '',
    unit: { unit: '°', size: 1 },
    curves: [false, false, true].map((held) => ({ label: '', colour: 'grey', samples, held })),
    limits: [{ label: 'limit', value: 1 }],
    markers: [{ at: 100, label: 'Goal' }],
  };
}

/** The first chart that ECharts draws costs several times as much as later ones, so that is spent in idle moments. */
export function warmUpPlots(round = 0): void {
  if (round === ROUNDS || !('requestIdleCallback' in window)) return;
  requestIdleCallback(() => {
    const chart = init(document.createElement('div'), chartTheme(), SIZE);
    chart.setOption(plotOption(practicePlot(), { ...SIZE, range: [0, 199], log: round % 2 === 1, namesMarkers: true }));
    chart.dispose();
    warmUpPlots(round + 1);
  });
}
