import type { History } from '../../../src-core/history/History.ts';

/** A motion to show. Its history needs only `attitude`: the orbit is the scenario's. */
export interface GlobeTrack {
  readonly label: string;
  readonly colour: string;
  readonly history: History;
  /** Drawn as an outline. The first track that is not a ghost is the solid spacecraft. */
  readonly ghost?: boolean;
}
