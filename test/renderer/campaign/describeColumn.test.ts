import { expect, it } from 'vitest';
import { describeColumn } from '../../../src-renderer/campaign/describeColumn.ts';
import { scenarioCase } from '../../core/presentation/runs.ts';

// Its orbit is a TLE, which has none of the elements' fields.
const scenario = scenarioCase('plan/ground-track');

it.each([
  ['initial.rate_deg_s[1]', 'Initial body rate y', '°/s'],
  ['size of initial.rate_deg_s', 'Initial body rate, size', '°/s'],
  ['initial.attitude.euler_321_deg[1]', 'Initial attitude › pitch', '°'],
  ['initial.attitude.quaternion_wxyz[0]', 'Initial attitude › Quaternion 1', ''],
  ['initial.wheel_speeds_rpm[2]', 'Initial wheel speeds 3', 'rpm'],
  ['spacecraft.wheels[0].axis[2]', 'Reaction wheel 1 › Axis z', ''],
  ['spacecraft.inertia_kg_m2[0][2]', 'Inertia xz', 'kg·m²'],
  ['orbit.inclination_deg', 'Orbit › Inclination', '°'],
  ['start_offset_s', 'Start time', 's'],
])('names %s as the editors do', (column, label, unit) => {
  expect(describeColumn(scenario, column)).toEqual({ label, unit });
});
