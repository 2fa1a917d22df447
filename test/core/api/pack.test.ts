import { describe, expect, it } from 'vitest';
import { pack, unpack } from '../../../src-core/api/pack.ts';

describe('pack', () => {
  it('carries what a structured clone does', () => {
    const value = {
      odd: 'é',
      doubles: new Float64Array([1, NaN, -0, 5e-324, 9]).subarray(1, 4),
      nested: [{ singles: new Float32Array([0.1]), counts: new Uint32Array([7]), bytes: new Uint8Array([1, 2, 3]) }],
      numbers: [NaN, -Infinity, 0.1, 2 ** 53, null, true],
    };
    expect(unpack(Buffer.from(pack(value)))).toStrictEqual(structuredClone(value));
  });

  it('keeps typed arrays binary', () => {
    expect(pack(new Float64Array(1000).fill(Math.PI)).length).toBeLessThan(8010);
  });

  it('writes little-endian doubles as extension 1, as the project format says', () => {
    expect([...pack(new Float64Array([1]))]).toEqual([0xd7, 1, 0, 0, 0, 0, 0, 0, 0xf0, 0x3f]);
  });

  it('refuses a length that the bytes cannot hold', () => {
    expect(() => unpack(new Uint8Array([0xdd, 0x7f, 0xff, 0xff, 0xff]))).toThrow(/length/);
  });
});
