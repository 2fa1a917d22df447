import type { FieldPath, Problem } from '../input/InputError.ts';
import type { Mat3 } from '../math/mat3.ts';
import type { Vec3 } from '../math/vec3.ts';

/** One value that telemetry could tell. */
export interface Estimate {
  readonly label: string;
  /** Its field in the scenario. A property of the record, such as a time offset, has none. */
  readonly path?: FieldPath;
  readonly unit: string;
  readonly before: number | Vec3;
  /** The same as `before`, unless it was fitted. */
  readonly value: number | Vec3;
  /** 1σ in its unit; of an axis, in degrees. Null if the data say nothing of it. */
  readonly sigma: number | null;
  /** `kept` is a value that the data could have shown to be wrong, and did not. */
  readonly status: 'fitted' | 'kept' | 'undetermined';
  /** Why it is undetermined. */
  readonly reason?: string;
}

export interface Identification {
  readonly inertia: Mat3;
  readonly inertiaSigma: Mat3;
  readonly estimates: readonly Estimate[];
  /** Of the replay, with the scenario's model and with the fitted one: root mean squares in rad/s. */
  readonly residual: { readonly before: number; readonly after: number };
  /** The body rates at each time. Those that were not replayed are NaN. */
  readonly rates: {
    readonly t: Float64Array;
    readonly flown: Float64Array;
    readonly before: Float64Array;
    readonly after: Float64Array;
  };
  /** How many rows the fit rests on, and how many were left out as spikes. */
  readonly rows: number;
  readonly spikes: number;
  readonly warnings: readonly Problem[];
}
