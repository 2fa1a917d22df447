import type { AttitudeHistorySettings } from '../guidance/attitudeHistorySchema.ts';
import { InputError, type Problem } from '../input/InputError.ts';
import type { OrbitSettings } from '../orbit/orbitSchema.ts';

/** How a file names a satellite. */
export interface Identity {
  readonly name: string;
  readonly catalogueNumber?: number;
  /** The international one, such as 1998-067A. */
  readonly designator?: string;
  readonly line: number;
}

export interface ReadOrbit {
  readonly orbit: OrbitSettings;
  /** When the elements hold, or the table begins. */
  readonly epoch: string;
  readonly warnings: readonly Problem[];
}

/** One object of a file: its orbit, or why that could not be read. One bad object does not spoil the others. */
export type OrbitEntry = Identity & (ReadOrbit | { readonly orbit?: undefined; readonly errors: readonly Problem[] });

export interface AttitudeEntry {
  readonly name: string;
  readonly history: AttitudeHistorySettings;
  readonly warnings: readonly Problem[];
}

/** What a file of orbits or attitudes holds, converted to GCRF and UTC. */
export interface FlightData {
  readonly orbits: readonly OrbitEntry[];
  readonly attitude?: AttitudeEntry;
}

export function orbitEntry(identity: Identity, read: () => ReadOrbit): OrbitEntry {
  try {
    return { ...identity, ...read() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...identity, errors: error.problems };
  }
}
