import type { Cone } from '../../requirements/cones.ts';
import type { Limit, Marker } from './Plot.ts';

export interface ComponentLimit extends Limit {
  /** The one component that it bounds, such as "wheel 2". */
  readonly component?: string;
}

/** What a run's curves are judged against. */
export interface Bounds {
  /** By the id of the kind of plot. */
  readonly limits: Readonly<Partial<Record<string, readonly ComponentLimit[]>>>;
  readonly goalChanges: readonly Marker[];
  readonly cones: readonly Cone[];
}
