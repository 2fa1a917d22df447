import { expect, test } from 'vitest';
import { unitFactor } from '../../../src-core/input/unitFactor.ts';

test.each([
  ['mNm', 'N·m', 1e-3],
  ['mN m', 'N·m', 1e-3],
  ['µN-m', 'N·m', 1e-6],
  ['Nms', 'N·m·s', 1],
  ['mNms', 'N·m·s', 1e-3],
  ['g*mm^2', 'kg·m²', 1e-9],
  ['gcm2', 'kg·m²', 1e-7],
  ['lb in²', 'kg·m²', 2.926396534292e-4],
  ['mAm2', 'A·m²', 1e-3],
  ['RPM', '°/s', 6],
  ['rad s^-1', 'rpm', 30 / Math.PI],
  ['°/√h', '°/√s', 1 / 60],
  ['deg/hr', '°/s', 1 / 3600],
  ['nT', 'T', 1e-9],
  ['kJ', 'Wh', 1 / 3.6],
  ['%', '', 0.01],
  ['1/R⊕', '1/R⊕', 1],
])('%s becomes %s', (from, to, factor) => expect(unitFactor(from, to)! / factor).toBeCloseTo(1, 12));

test.each([
  ['mN', 'N·m'],
  ['nm', 'N·m'],
  ['mm', 'm²'],
  ['ms', 'm/s'],
  ['m', 's'],
  ['Hz', 'rad/s'],
  ['°', ''],
  ['*', ''],
  ['s/', 's'],
  ['constructor', ''],
])('%s is not %s', (from, to) => expect(unitFactor(from, to)).toBeUndefined());
