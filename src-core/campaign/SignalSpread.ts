import { percentileBands, type Bands, type Ensemble } from './Ensemble.ts';

/** More faint lines than this only blacken a plot; the density image is for all of them. */
export const MAX_LINES = 200;

/** What is needed to draw a signal's ensemble, however many runs it has. */
export interface SignalSpread {
  readonly runs: number;
  readonly bands: Bands;
  /** The first runs, which are as random a sample as any. */
  readonly lines: Ensemble;
}

export function spreadOfSignal(ensemble: Ensemble): SignalSpread {
  const { times, members, samples } = ensemble;
  return {
    runs: members.length,
    bands: percentileBands(ensemble),
    lines: { times, members: members.slice(0, MAX_LINES), samples: samples.slice(0, MAX_LINES * times.length) },
  };
}
