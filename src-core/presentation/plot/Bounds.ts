import type { KindedLimit } from '../../requirements/limits/buildLimits.ts';
import type { Band, Level, Marker } from './Plot.ts';

export interface ComponentLevel extends Level {
  /** The one component that it bounds, such as "wheel 2". */
  readonly component?: string;
}

/** What a run's curves are judged against. Levels and bands are listed by the id of the kind of plot. */
export interface Bounds {
  readonly levels: Readonly<Partial<Record<string, readonly ComponentLevel[]>>>;
  readonly bands: Readonly<Partial<Record<string, readonly Band[]>>>;
  readonly goalChanges: readonly Marker[];
  /** Those that the verdict judges. Each kind gets a plot of its margins. */
  readonly limits: readonly KindedLimit[];
}
