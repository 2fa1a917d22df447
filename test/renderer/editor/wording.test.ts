import { expect, test } from 'vitest';
import { DEGREE } from '../../../src-core/math/units.ts';
import { checkScenario } from '../../../src-core/scenario/checkScenario.ts';
import { fieldErrors } from '../../../src-renderer/stores/fieldErrors.ts';
import { QUICK_SLEW } from '../../main/sampleScenarios.ts';

test('a field has one error, in the unit that its box takes', () => {
  const constraints = { wmax: -5 * DEGREE, sun_limit_angle: 200 * DEGREE };
  const document = { ...QUICK_SLEW, duration_s: -1, planner: { constraints } };

  const messages = fieldErrors(checkScenario(document).errors, document).map(({ message }) => message);

  expect(messages).toEqual([
    'must be over 0, not -1',
    'must be over 0°/s, not -5°/s',
    'must be at most 180°, not 200°',
  ]);
});
