import { valueAt, type JsonObject } from '../../src-core/input/json.ts';
import { formatQuantity, formatSeconds } from '../../src-core/math/formatQuantity.ts';
import { ACTUATOR_KINDS } from '../../src-core/spacecraft/ActuatorLayout.ts';
import { countOf } from '../../src-core/math/countOf.ts';

const HOUR = 3600;

type Purpose = 'plan' | 'simulation' | 'campaign';

/** What a scenario was written to show: the furthest step for which it has settings. */
export function purposeOf(document: JsonObject): Purpose {
  if (document.activities) return 'plan';
  return document.campaign ? 'campaign' : document.simulation ? 'simulation' : 'plan';
}

/** "4 kg", "3 rods", "1 wheel", "600 s". */
export function factsOf(document: JsonObject): string[] {
  const mass = valueAt(document, ['spacecraft', 'mass_kg']);
  const duration = Number(document.duration_s);
  const actuators = ACTUATOR_KINDS.flatMap(({ field, kind }) => {
    const list = valueAt(document, ['spacecraft', field]);
    return Array.isArray(list) && list.length > 0 ? [countOf(list.length, kind)] : [];
  });
  return [
    ...(typeof mass === 'number' ? [`${mass} kg`] : []),
    ...actuators,
    duration > 3 * HOUR ? formatQuantity(duration / HOUR, 'h') : formatSeconds(duration),
  ];
}
