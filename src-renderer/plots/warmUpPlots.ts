import { h, nextTick, render } from 'vue';
import type { Trace } from '../../src-core/presentation/plot/Trace.ts';
import PlotStack from './PlotStack.vue';

const ROUNDS = 6;
const ROWS = 100;

function practiceTrace(): Trace {
  const t = Float64Array.from({ length: ROWS }, (_, i) => i);
  const wave = (width: number): Float64Array => Float64Array.from({ length: ROWS * width }, (_, i) => 1 + Math.sin(i));
  const signals = { error: wave(1), rate: wave(3), rodCommand: wave(3) };
  const limit = { label: 'Limit', value: 2, mirrored: true };
  const levels = { error: [limit], rate: [{ ...limit, value: 100 }], rodCommand: [limit, { ...limit, value: 1, soft: true }] };
  const bounds = { levels, bands: {}, goalChanges: [], limits: [] };
  return { label: '', colour: 'grey', history: { t, signals }, bounds };
}

/** It is over within one task, so it is never seen. */
async function practise(): Promise<void> {
  const stage = document.body.appendChild(document.createElement('div'));
  Object.assign(stage.style, { position: 'fixed', inset: '0', display: 'grid', visibility: 'hidden' });
  try {
    render(h(PlotStack, { traces: [practiceTrace()], name: 'Practice', alone: true, ownCursor: true }), stage);
    await nextTick();
  } finally {
    render(null, stage);
    stage.remove();
  }
}

/** The first plots that a page draws cost several times as much as later ones, so that is spent in idle moments. */
export function warmUpPlots(round = 0): void {
  if (round === ROUNDS || !('requestIdleCallback' in window)) return;
  requestIdleCallback(() => void practise().then(() => warmUpPlots(round + 1)));
}
