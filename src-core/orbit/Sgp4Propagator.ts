import { checkForDecay, json2satrec, SatRecError, sgp4, type SatRec } from 'satellite.js';
import { InputError } from '../input/InputError.ts';
import { transform, type Mat3 } from '../math/mat3.ts';
import { Instant } from '../time/Instant.ts';
import { KM } from './constants.ts';
import { toGcrf } from './frames.ts';
import type { MeanElements } from './orbitSchema.ts';
import type { Propagator, StateVector } from './Propagator.ts';
import { tabulateRotation } from './tabulateRotation.ts';

/** How many times between the epoch and the run are searched for a re-entry. */
const DECAY_SAMPLES = 64;

/** SGP4 with the WGS-72 constants that element sets are fitted with, turned from TEME into GCRF. */
export class Sgp4Propagator implements Propagator {
  private readonly record: SatRec;
  private readonly start: Instant;
  /** Seconds from the epoch to the start. By custom SGP4 does not count leap seconds. */
  private readonly age: number;
  private readonly temeToGcrf: (t: number) => Mat3;

  constructor(elements: MeanElements, start: Instant, duration: number) {
    const epoch = Instant.parse(elements.epoch);
    this.start = start;
    this.age = start.secondsSinceJ2000('UTC') - epoch.secondsSinceJ2000('UTC');
    this.temeToGcrf = tabulateRotation(duration, (t) => toGcrf('TEME', start.plus(t)));
    this.record = json2satrec({
      OBJECT_NAME: '',
      OBJECT_ID: '',
      NORAD_CAT_ID: 0,
      ELEMENT_SET_NO: 0,
      EPOCH: Instant.fromUnixSeconds(epoch.toUnixSeconds()).toIso(),
      MEAN_MOTION: elements.mean_motion_rev_day,
      ECCENTRICITY: elements.eccentricity,
      INCLINATION: elements.inclination_deg,
      RA_OF_ASC_NODE: elements.raan_deg,
      ARG_OF_PERICENTER: elements.argument_of_perigee_deg,
      MEAN_ANOMALY: elements.mean_anomaly_deg,
      BSTAR: elements.bstar_per_earth_radius,
      MEAN_MOTION_DOT: 0,
      MEAN_MOTION_DDOT: 0,
    });
    // Long after a re-entry SGP4's polynomials climb out of the ground again, so the way there is searched as well.
    for (let i = 0; i <= DECAY_SAMPLES; i++) this.temeStateAt(-this.age + (i / DECAY_SAMPLES) * (this.age + duration));
    this.temeStateAt(0);
  }

  stateAt(t: number): StateVector {
    const { position, velocity } = this.temeStateAt(t);
    const rotation = this.temeToGcrf(t);
    return { position: transform(rotation, position), velocity: transform(rotation, velocity) };
  }

  temeStateAt(t: number): StateVector {
    const state = sgp4(this.record, (this.age + t) / 60);
    if (!state || checkForDecay(this.record) || !Number.isFinite(state.position.x)) throw this.failureAt(t);
    const { position: r, velocity: v } = state;
    return { position: [r.x * KM, r.y * KM, r.z * KM], velocity: [v.x * KM, v.y * KM, v.z * KM] };
  }

  private failureAt(t: number): InputError {
    const when = `${this.start.plus(t).toText()} UTC`;
    if (this.age + t === 0) {
      const cause =
        this.record.error === SatRecError.Decayed ? 'lies inside the Earth' : 'is not one that SGP4 can fly';
      return new InputError(`the orbit of these elements ${cause}; check the mean motion and the eccentricity`);
    }
    return new InputError(
      this.age + t > 0
        ? `by these elements the satellite has decayed by ${when}; use newer elements or an earlier start`
        : `these elements cannot be flown back to ${when}; use older elements or a later start`,
    );
  }
}
