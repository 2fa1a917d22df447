import type { Problem } from '../input/InputError.ts';
import type { JsonObject } from '../input/json.ts';
import type { NdArray } from './npy.ts';

export const MANIFEST_FILE = 'manifest.json';
export const ARRAYS_FILE = 'arrays.npz';
/** Where Generalized ADCS keeps its lists of orbital states. */
export const ORBITS_FILE = 'orbital_states.pkl';

export interface FolderItem extends NdArray {
  readonly label: string;
}

/** A labelled set of items that together describe an orbit, in GCRF and SI units. */
export interface OrbitArrays {
  readonly label: string;
  /** The UTC time from which `t_s` counts. */
  readonly epoch: string;
  /** `t_s`, `position_m` and `velocity_m_s`; most have `field_T` and `sun` too. */
  readonly arrays: Readonly<Record<string, FolderItem>>;
}

export interface FolderContents {
  /** In the order saved. */
  readonly items: readonly FolderItem[];
  readonly orbitHistories: readonly OrbitArrays[];
  /** Whatever is not an array. */
  readonly values: JsonObject;
}

export interface RunFolder extends FolderContents {
  readonly created: string;
  readonly directory: string;
  /** Names each item that was skipped, and says why. */
  readonly warnings: readonly Problem[];
}
