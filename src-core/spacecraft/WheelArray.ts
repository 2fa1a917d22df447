import { Matrix, pseudoInverse } from 'ml-matrix';
import { add, scale, ZERO, type Vec3 } from '../math/vec3.ts';
import type { Wheel } from './Spacecraft.ts';

/** A bias is raised this share of a wheel's momentum above the least speed, to leave room for tracking a target. */
const ROOM = 0.15;
/** A wheel that takes less than this part in the null space cannot be biased through it. */
const LEAST_PART = 0.1;
/** Signs are tried for this many wheels; any further ones repeat them. */
const MOST_SIGNS = 8;

/** How momentum is shared among the wheels that work throughout. Each list has an entry for every wheel. */
export class WheelArray {
  private readonly wheels: readonly Wheel[];
  private readonly works: readonly boolean[];
  private readonly inverse: number[][];

  constructor(wheels: readonly Wheel[], duration: number) {
    this.wheels = wheels;
    this.works = wheels.map(({ failsAt }) => failsAt >= duration);
    const axes = wheels.map(({ axis }, i) => (this.works[i] ? [...axis] : [...ZERO]));
    this.inverse = wheels.length === 0 ? [] : pseudoInverse(new Matrix(axes).transpose(), 1e-9).to2DArray();
  }

  /** In body axes. */
  total(momenta: ArrayLike<number>): Vec3 {
    return this.wheels.reduce((sum, { axis }, i) => add(sum, scale(axis, momenta[i])), ZERO);
  }

  /** The least momenta of the working wheels that add up to a vector in body axes. */
  share([x, y, z]: Vec3): number[] {
    return this.inverse.map((row) => row[0] * x + row[1] * y + row[2] * z);
  }

  /** The part of the working wheels' momenta that adds up to nothing, and so never acts on the body. */
  nullPart(momenta: ArrayLike<number>): number[] {
    const working = this.works.map((works, i) => (works ? momenta[i] : 0));
    return this.share(this.total(working)).map((acting, i) => {
      const part = working[i] - acting;
      return Math.abs(part) < 1e-9 * this.wheels[i].maxMomentum ? 0 : part;
    });
  }

  /**
   * The momenta to come back to after each turn: the null part of the given ones, raised if it leaves a wheel near
   * `leastSpeed`, in rad/s. An array that cannot do that through its null space stores momentum instead.
   */
  bias(momenta: ArrayLike<number>, leastSpeed: number): number[] {
    const { wheels, works } = this;
    const kept = this.nullPart(momenta);
    const wanted = wheels.map(({ inertia, maxMomentum }, i) => {
      const least = leastSpeed * inertia;
      return works[i] && least > 0 ? Math.min(least + ROOM * maxMomentum, (least + maxMomentum) / 2) : 0;
    });
    if (kept.every((momentum, i) => Math.abs(momentum) >= wanted[i])) return kept;

    const evenness = (parts: number[]): number => {
      const sizes = parts.filter((_, i) => works[i]).map(Math.abs);
      return Math.min(...sizes) / (Math.max(...sizes) || 1);
    };
    const patterns = Array.from({ length: 2 ** Math.min(wheels.length, MOST_SIGNS) }, (_, signs) =>
      this.nullPart(wanted.map((size, i) => ((signs >> (i % MOST_SIGNS)) & 1 ? -size : size))),
    );
    const direction = [kept, ...patterns].reduce((best, next) =>
      evenness(next) > evenness(best) + 1e-6 ? next : best,
    );
    if (evenness(direction) < LEAST_PART) {
      return wanted.map((size, i) => Math.max(size, Math.abs(kept[i])) * (momenta[i] < 0 ? -1 : 1));
    }
    const factor = Math.max(...direction.map((part, i) => (works[i] ? wanted[i] / Math.abs(part) : 0)));
    return direction.map((part) => part * factor);
  }
}
