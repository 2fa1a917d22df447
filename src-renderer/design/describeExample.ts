import { valueAt, type JsonObject } from '../../src-core/input/json.ts';
import { formatSeconds } from '../../src-core/math/formatQuantity.ts';
import type { RunInfo } from '../../src-core/run/Run.ts';
import { countOf } from '../../src-core/math/countOf.ts';

export type Purpose = RunInfo['kind'];

/** What a scenario was written to show: the furthest step for which it has settings. */
export function purposeOf(document: JsonObject): Purpose {
  return document.campaign ? 'campaign' : document.simulation ? 'simulation' : 'plan';
}

const ACTUATORS = { magnetorquers: 'rod', wheels: 'wheel', ideal_torquers: 'ideal torquer' };

/** "4 kg", "3 rods", "1 wheel", "600 s". */
export function factsOf(document: JsonObject): string[] {
  const mass = valueAt(document, ['spacecraft', 'mass_kg']);
  const actuators = Object.entries(ACTUATORS).flatMap(([key, noun]) => {
    const list = valueAt(document, ['spacecraft', key]);
    return Array.isArray(list) && list.length > 0 ? [countOf(list.length, noun)] : [];
  });
  return [
    ...(typeof mass === 'number' ? [`${mass} kg`] : []),
    ...actuators,
    formatSeconds(Number(document.duration_s)),
  ];
}
