import { expect, test } from 'vitest';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { movedTo } from '../../../src-renderer/campaign/setup/dispersionForms.ts';
import { SLEW } from '../../core/campaign/campaignOf.ts';

const { scenario } = parseScenario(SLEW);
const SPEEDS = 'initial.wheel_speeds_rpm';
const inRpm = { type: 'normal', path: SPEEDS, sigma: 123 };

test('a dispersion that moves to a field in another unit starts afresh, also by way of a mistyped path', () => {
  const mistyped = movedTo('initial.rate', inRpm, SPEEDS, scenario);
  expect(mistyped.sigma).toBe(123);
  expect(movedTo('initial.rate_deg_s', mistyped, SPEEDS, scenario)).toMatchObject({ type: 'normal', sigma: 0.25 });
});

test('its numbers stay where they mean the same', () => {
  expect(movedTo(`${SPEEDS}[1]`, inRpm, SPEEDS, scenario).sigma).toBe(123);
  const relative = { ...inRpm, sigma: 0.07, mode: 'relative' };
  expect(movedTo('spacecraft.wheels[0].max_torque_N_m', relative, SPEEDS, scenario).sigma).toBe(0.07);
});
