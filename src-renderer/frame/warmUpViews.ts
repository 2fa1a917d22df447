import { h, nextTick, render, type VNode } from 'vue';
import { traceOfRun } from '../../src-core/presentation/plot/runTraces.ts';
import type { HistoryRun } from '../../src-core/run/Run.ts';
import { hasHistory } from '../../src-core/run/runKinds.ts';
import { call } from '../api/client.ts';
import VerdictTables from '../design/VerdictTables.vue';
import PlotStack from '../plots/PlotStack.vue';
import RunRow from '../project/RunRow.vue';
import { useProjectStore } from '../stores/useProjectStore.ts';

function viewsOf(run: HistoryRun): VNode[] {
  return [
    h(RunRow, { run }),
    h(VerdictTables, { run }),
    h(PlotStack, { traces: [traceOfRun(run, 'grey')], name: 'Practice', alone: true, ownCursor: true }),
  ];
}

/** It is over within one task, so it is never seen. */
async function practise(run: HistoryRun): Promise<void> {
  const stage = document.body.appendChild(document.createElement('div'));
  Object.assign(stage.style, { position: 'fixed', inset: '0', visibility: 'hidden' });
  try {
    render(h('div', { style: { height: '100%' } }, viewsOf(run)), stage);
    await nextTick();
  } finally {
    render(null, stage);
    stage.remove();
  }
}

/** The first result that a page shows costs far more than later ones, so that is spent in idle moments, out of sight. */
export async function warmUpViews(): Promise<void> {
  if (!('requestIdleCallback' in window)) return;
  for (let index = 0; ; index++) {
    // A lost connection is told elsewhere.
    const run = await call('getPracticeRun', { index }).catch(() => null);
    if (!run || !hasHistory(run)) return;
    await new Promise((resolve) => requestIdleCallback(resolve));
    // A real run has warmed the views. The main process still gains from being asked.
    if (!useProjectStore().loadedRun) await practise(run);
  }
}
