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
  private readonly pair = new Float64Array(2);
  private hasSpare = false;

  constructor(...keys: readonly (string | number)[]) {
    const text = JSON.stringify(keys);
    for (let i = 0; i < text.length; i++) {
      for (let word = 0; word < 4; word++) this.state[word] = avalanche(this.state[word] + text.charCodeAt(i));
    }
  }

  uint32(): number {
    return this.next() >>> 0;
  }

  uniform(min = 0, max = 1): number {
    return min + ((max - min) * ((this.uint32() >>> 5) * 2 ** 26 + (this.uint32() >>> 6))) / 2 ** 53;
  }

  normal(): number {
    this.hasSpare = !this.hasSpare;
    if (!this.hasSpare) return this.pair[1];
    this.normalsInto(this.pair);
    return this.pair[0];
  }

  /** An even number of standard normal ones, by Marsaglia's polar method. It boxes no number on the heap. */
  normalsInto(out: Float64Array): void {
    for (let at = 0; at < out.length;) {
      const x = ((this.next() >>> 5) * 2 ** 26 + (this.next() >>> 6)) / 2 ** 52 - 1;
      const y = ((this.next() >>> 5) * 2 ** 26 + (this.next() >>> 6)) / 2 ** 52 - 1;
      const squared = x * x + y * y;
      if (squared >= 1 || squared === 0) continue;
      const factor = Math.sqrt((-2 * Math.log(squared)) / squared);
      out[at++] = x * factor;
      out[at++] = y * factor;
    }
  }

  direction(): Vec3 {
    return unit([this.normal(), this.normal(), this.normal()]);
  }

  attitude(): Quaternion {
    return normalise([this.normal(), this.normal(), this.normal(), this.normal()]);
  }

  // prettier-ignore
  private next(): number {
    const { state } = this;
    const a = state[0], b = state[1], c = state[2] ^ a, d = state[3] ^ b;
    const scaled = Math.imul(b, 5);
    state[0] = a ^ d;
    state[1] = b ^ c;
    state[2] = c ^ (b << 9);
    state[3] = (d << 11) | (d >>> 21);
    return Math.imul((scaled << 7) | (scaled >>> 25), 9);
  }
}
