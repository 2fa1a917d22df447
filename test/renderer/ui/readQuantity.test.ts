import { expect, test } from 'vitest';
import { readQuantity } from '../../../src-renderer/ui/readQuantity.ts';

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
