import { describe, expect, it } from 'vitest';
import { listedValues, rangeValues } from '../../../src-renderer/compare/sweepValues.ts';

describe('the values of a sweep', () => {
  it('spaces a log range by equal factors', () => {
    expect(rangeValues({ from: 0.01, to: 100, count: 5 }, true, false)).toEqual([0.01, 0.1, 1, 10, 100]);
    expect(rangeValues({ from: 10, to: 1, count: 3 }, true, false)).toEqual([1, 3.16, 10]);
  });

  it('keeps close values apart, and whole ones whole', () => {
    expect(rangeValues({ from: 7000, to: 7000.003, count: 4 }, false, false)).toEqual([
      7000, 7000.001, 7000.002, 7000.003,
    ]);
    expect(rangeValues({ from: 1, to: 3, count: 7 }, true, true)).toEqual([1, 2, 3]);
  });

  it('reads a list as people type it', () => {
    expect(listedValues('1e3, 10, 10, 0.5', false)).toEqual([0.5, 10, 1000]);
    expect(listedValues('0,5; 1,5', false)).toEqual([0.5, 1.5]);
    expect(listedValues('30 s, 2 min', false, 's')).toEqual([30, 120]);
  });

  it('says what is wrong', () => {
    expect(() => rangeValues({ from: 0, to: 1, count: 3 }, true, false)).toThrow('above zero');
    expect(() => rangeValues({ from: 1, count: 3 }, false, false)).toThrow('both ends');
    expect(() => rangeValues({ from: 1, to: 2, count: 1e9 }, false, false)).toThrow('from 2 to 100');
    expect(() => rangeValues({ from: 2, to: 2, count: 3 }, false, false)).toThrow('two different');
    expect(() => listedValues('1 two', false)).toThrow('Not a number');
    expect(() => listedValues('1 2.5', true)).toThrow('whole numbers');
  });
});
