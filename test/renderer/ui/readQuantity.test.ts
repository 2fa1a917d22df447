import { expect, test } from 'vitest';
import { readQuantities, readQuantity } from '../../../src-renderer/ui/readQuantity.ts';

const latitude = { unit: '°', hemispheres: 'NS' } as const;
const longitude = { unit: '°', hemispheres: 'EW' } as const;
const [seconds, torque] = [{ unit: 's' }, { unit: 'N·m' }];

test.each([
  ['43.3W', longitude, -43.3],
  ['43,3° e', longitude, 43.3],
  ['W 43.3', longitude, -43.3],
  ['33°52′30″S', latitude, -33.875],
  ["33° 30' N", latitude, 33.5],
  ['12 deg S', latitude, -12],
  ['2 mNm', torque, 0.002],
  ['−2.3 mN·m', torque, -0.0023],
  ['1e-3 N m', torque, 0.001],
  ['5 min', seconds, 300],
  ['1 h 30 min', seconds, 5400],
  ['-1h30min', seconds, -5400],
  ['2 d', seconds, 172_800],
  ['6 928 137 m', { unit: 'km' }, 6928.137],
  ['4e7 g·mm2', { unit: 'kg·m²' }, 0.04],
  ['10:30', { unit: 'h' }, 10.5],
  ['75 %', {}, 0.75],
])('%s in %j is %d', (text, kind, value) => expect(readQuantity(text, kind)).toEqual({ value }));

test.each([
  ['12o0', seconds],
  ['5 m', seconds],
  ['30 min 1 h', seconds],
  ['1 h 30', seconds],
  ['1:30', seconds],
  ['10/3', seconds],
  ['2 mN', torque],
  ['43.3 W', latitude],
  ['-43.3 W', longitude],
  ['43.3 W', { unit: '°' }],
  ['1 2', {}],
  ['--1', {}],
  ['5 km', {}],
  ['1e308 h', seconds],
])('%s in %j is refused', (text, kind) => expect(readQuantity(text, kind)).toHaveProperty('fault'));

test.each([
  ['1,000', '1000 or 1'],
  ['-86,400 s', '86400 or 86.4'],
  ['1 h 1,500 min', '1500 or 1.5'],
])('%s could be either, and the refusal shows both', (text, both) =>
  expect(readQuantity(text, seconds)).toEqual({ fault: `The comma is ambiguous: write ${both}` }),
);

test.each([
  ['1,5', 1.5],
  ['0,25', 0.25],
  ['0,001', 0.001],
  ['1,2345', 1.2345],
  ['6928,137', 6928.137],
  ['1,234e3', 1234],
])('the comma of %s is a decimal one', (text, value) => expect(readQuantity(text, seconds)).toEqual({ value }));

test.each([
  ['1 2 3', torque, [1, 2, 3]],
  ['1 -2 3 mN·m', torque, [0.001, -0.002, 0.003]],
  ['100 200 mN m', torque, [0.1, 0.2]],
  ['2mNm 0,5 N·m', torque, [0.002, 0.5]],
  ['30 s, 2 min; 1 h 30 min', seconds, [30, 120, 5400]],
  ['1 h 30 min', seconds, [5400]],
  ['1,234 0,5', seconds, [1.234, 0.5]],
])('the list %s in %j is %j', (text, kind, value) => expect(readQuantities(text, kind)).toEqual({ value }));

test.each(['1 min 2', '1 2 min 3 min', '1 2 km', '1 x 2', '1,000 2,000', '1,000,000', '0,5, 1,5', '1, 100 200 s'])(
  'the list %s is refused',
  (text) => expect(readQuantities(text, seconds)).toHaveProperty('fault'),
);
