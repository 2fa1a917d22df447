import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { numberText, parseNumber, parseNumbers, stepNumber } from '../../../src-renderer/ui/numberText.ts';

describe('a typed number', () => {
  test.each([
    ['1e-3', 0.001],
    ['0,5', 0.5],
    ['1,5E3', 1500],
    [' −2 ', -2],
    ['.5', 0.5],
    ['7.', 7],
    ['10 000', 10_000],
  ])('%s is read', (text, value) => expect(parseNumber(text)).toBe(value));

  test.each(['', '-', '1e', '1,2,3', '1,000.5', '0x10', '1e999', 'Infinity', '1 2', '5 km'])(
    '"%s" is refused',
    (text) => expect(parseNumber(text)).toBeNull(),
  );

  test('is read back from what is shown, to twelve digits', () => {
    const shownAndRead = fc.property(fc.double({ min: -1e300, max: 1e300, noNaN: true }), (value) => {
      expect(Math.abs(parseNumber(numberText(value))! - value)).toBeLessThanOrEqual(1e-11 * Math.abs(value));
    });
    fc.assert(shownAndRead, { seed: 1 });
  });

  test('is shown short', () => {
    expect([1e8, 2e7, 86_400, 1000, 5.7e-6, 0.1 + 0.2].map((value) => numberText(value))).toEqual([
      '1e8',
      '2e7',
      '86400',
      '1000',
      '5.7e-6',
      '0.3',
    ]);
  });
});

describe('pasted numbers', () => {
  test.each([
    ['tabs and Windows line ends', '0.5\t-1\r\n2e-3\t4\r\n'],
    ['decimal commas', '0,5\t-1\n2E-03\t4'],
    ['semicolons', '0,5;-1\n0,002;4'],
    ['JSON', '[[0.5, -1], [0.002, 4]]'],
    ['commas alone', '0.5,-1\n0.002,4'],
    ['MATLAB', '[0.5 -1; 0.002 4]'],
  ])('are read with %s', (_, text) => expect(parseNumbers(text)).toEqual([0.5, -1, 0.002, 4]));

  test('of whole numbers are parted by commas', () => expect(parseNumbers('1,0,0')).toEqual([1, 0, 0]));
  test('with a word among them are refused', () => expect(parseNumbers('Ixx\t1\t2')).toBeNull());
});

test('weights step by decades, other numbers by their second digit', () => {
  expect(stepNumber(0.07, 1, { decades: true })).toBe(0.7);
  expect(stepNumber(2e7, -1, { decades: true })).toBe(2e6);
  expect([stepNumber(0, 1, { decades: true }), stepNumber(0, -1, { decades: true })]).toEqual([1, 0]);
  expect([stepNumber(0.75, 1, {}), stepNumber(600, -1, {}), stepNumber(3, 1, { integer: true })]).toEqual([
    0.76, 599, 4,
  ]);
});
