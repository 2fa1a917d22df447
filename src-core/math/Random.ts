import { normalise, type Quaternion } from './quaternion.ts';
import { unit, type Vec3 } from './vec3.ts';

function avalanche(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/**
 * A seeded stream (xoshiro128**), named by a list of keys such as (seed, run, 'gyro'). Stored runs are repeated from
 * their seeds, so the numbers that a key gives must never change.
 */
export class Random {
  private readonly state = Int32Array.of(0x243f6a88, 0x13198a2e, 0x299f31d0, 0x082efa98);
  private spareNormal = NaN;

  constructor(...keys: readonly (string | number)[]) {
    const text = JSON.stringify(keys);
    for (let i = 0; i < text.length; i++) {
      for (let word = 0; word < 4; word++) this.state[word] = avalanche(this.state[word] + text.charCodeAt(i));
    }
  }

  uint32(): number {
    const s = this.state;
    const scaled = Math.imul(s[1], 5);
    const shifted = s[1] << 9;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = (s[3] << 11) | (s[3] >>> 21);
    return Math.imul((scaled << 7) | (scaled >>> 25), 9) >>> 0;
  }

  uniform(min = 0, max = 1): number {
    return min + ((max - min) * ((this.uint32() >>> 5) * 2 ** 26 + (this.uint32() >>> 6))) / 2 ** 53;
  }

  /** Standard normal, by Marsaglia's polar method. */
  normal(): number {
    const spare = this.spareNormal;
    this.spareNormal = NaN;
    if (!Number.isNaN(spare)) return spare;
    for (;;) {
      const x = this.uniform(-1, 1);
      const y = this.uniform(-1, 1);
      const squared = x * x + y * y;
      if (squared >= 1 || squared === 0) continue;
      const factor = Math.sqrt((-2 * Math.log(squared)) / squared);
      this.spareNormal = y * factor;
      return x * factor;
    }
  }

  direction(): Vec3 {
    return unit([this.normal(), this.normal(), this.normal()]);
  }

  attitude(): Quaternion {
    return normalise([this.normal(), this.normal(), this.normal(), this.normal()]);
  }
}
