import { z } from 'zod';
import { field } from '../input/fields.ts';
import { parsePath, withValueAt } from '../input/json.ts';

export const trueValuesSchema = field(
  z
    .record(
      z.string().regex(/^spacecraft(\.[\w -]+|\[\d{1,2}\])+$/, 'must be the path of a number under spacecraft'),
      z.number(),
    )
    .optional(),
  'True values',
  'Where the simulated spacecraft differs from the one that the controller and the planner know: numbers by path, ' +
    'such as {"spacecraft.inertia_kg_m2[0][0]": 0.033}. A run replayed from a campaign carries its draws here.',
  { editor: 'hidden', usedBy: ['simulator'] },
);

/** A copy with one number replaced. The inertia tensor stays symmetric. */
export function withNumberAt<T>(scenario: T, pathText: string, value: number): T {
  const path = parsePath(pathText);
  const changed = withValueAt(scenario, path, value);
  const [, name, row, column] = path;
  const mirrored = name === 'inertia_kg_m2' && path.length === 4 && row !== column;
  return mirrored ? withValueAt(changed, ['spacecraft', name, column, row], value) : changed;
}

/** The scenario as it truly is, not yet checked; undefined if it has no true values of its own. */
export function trueScenario<T extends { true_values?: Record<string, number> }>(scenario: T): T | undefined {
  const entries = Object.entries(scenario.true_values ?? {});
  if (entries.length === 0) return undefined;
  const nominal = { ...scenario };
  delete nominal.true_values;
  return entries.reduce((truth, [path, value]) => withNumberAt(truth, path, value), nominal);
}
