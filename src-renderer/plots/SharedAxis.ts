import type { Range } from '../../src-core/presentation/plot/Plot.ts';

/** The horizontal axis that a group of plots shares, so that they zoom together and have one cursor. */
export interface SharedAxis {
  /** Such as "Time (s)". */
  readonly name: string;
  /** Words a place on the axis: "12 s". */
  describe(place: string): string;
  /** Only whole numbers make sense on it. */
  readonly whole?: boolean;
  readonly extent: Range;
  /** Null shows the whole extent. */
  zoom: Range | null;
  cursor: number;
}
