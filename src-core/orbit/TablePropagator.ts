import { InputError } from '../input/InputError.ts';
import { intervalAt } from '../math/intervalAt.ts';
import { add, scale, subtract, vec3At, type Vec3 } from '../math/vec3.ts';
import { Instant } from '../time/Instant.ts';
import { Segments } from '../time/Segments.ts';
import { KM } from './constants.ts';
import { earthAxis } from './frames.ts';
import { J2Propagator } from './J2Propagator.ts';
import type { TableOrbitSettings } from './orbitSchema.ts';
import type { Propagator, StateVector } from './Propagator.ts';

export function stateInRow(row: readonly number[]): StateVector {
  return { position: scale(vec3At(row, 1), KM), velocity: scale(vec3At(row, 4), KM) };
}

/**
 * A table of states. Between two rows it flies the first under J2 and adds the cubic Hermite curve that makes up the
 * miss at the second. So it meets every row, and stays good with rows an hour apart, where a plain polynomial is useless.
 */
export class TablePropagator implements Propagator {
  private readonly table: TableOrbitSettings;
  private readonly segments: Segments;
  private readonly pole: Vec3;
  private latest?: { row: readonly number[]; coast: J2Propagator; miss: StateVector };

  constructor(table: TableOrbitSettings, start: Instant, duration: number) {
    this.table = table;
    this.segments = new Segments(table.segments, Instant.parse(table.epoch), start);
    this.pole = earthAxis(start);
    const gap = this.segments.describeGap(0, duration);
    if (gap) throw new InputError(`the table of states ${gap}`);
  }

  stateAt(t: number, side = t): StateVector {
    const segment = this.segments.indexAt(side);
    const times = this.segments.times[segment];
    const index = intervalAt(times, side);
    const { rows } = this.table.segments[segment];
    const length = times[index + 1] - times[index];
    if (this.latest?.row !== rows[index]) {
      const coast = new J2Propagator(stateInRow(rows[index]), this.pole);
      const [wanted, reached] = [stateInRow(rows[index + 1]), coast.stateAt(length)];
      const miss = {
        position: subtract(wanted.position, reached.position),
        velocity: subtract(wanted.velocity, reached.velocity),
      };
      this.latest = { row: rows[index], coast, miss };
    }
    const { coast, miss } = this.latest;
    const { position, velocity } = coast.stateAt(t - times[index]);
    const u = (t - times[index]) / length;
    const blend = (a: number, b: number): Vec3 => add(scale(miss.position, a), scale(miss.velocity, b));
    return {
      position: add(position, blend(u * u * (3 - 2 * u), u * u * (u - 1) * length)),
      velocity: add(velocity, blend((6 * u * (1 - u)) / length, u * (3 * u - 2))),
    };
  }

  nextBreak(t: number): number {
    const segment = this.segments.indexAt(t);
    const times = this.segments.times[segment];
    const nextRow = times[intervalAt(times, t) + 1];
    return Math.min(nextRow > t ? nextRow : Infinity, this.segments.nextJoin(t));
  }
}
