import { InputError } from '../../src-core/input/InputError.ts';
import type { Json, JsonObject } from '../../src-core/input/json.ts';
import { tagOf, type FieldSchema } from '../../src-core/scenario/FieldSchema.ts';
import { confirmAction } from '../ui/questions.ts';
import { convertedOrbit } from './convertedOrbit.ts';
import { starterValue } from './starterValue.ts';

const TYPICAL = {
  start: '2026-01-01T00:00:00Z',
  orbit: { type: 'state', position_km: [6928.137, 0, 0], velocity_km_s: [0, -1.003, 7.518] },
};

function attemptConversion(document: JsonObject, form: FieldSchema): JsonObject | InputError {
  try {
    return convertedOrbit(document, tagOf(form));
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** The orbit in another form. If it cannot be converted, a new one if the user agrees, or else undefined. */
export async function switchedOrbit(document: JsonObject, form: FieldSchema): Promise<Json | undefined> {
  const converted = attemptConversion(document, form);
  if (!(converted instanceof InputError)) return converted;
  const isAgreed = await confirmAction({
    title: 'Replace the orbit?',
    message: `It cannot be converted to “${form.title}”: ${converted.message.split('\n')[0]}. You can start a new orbit in that form, and Undo brings this one back.`,
    action: 'Replace',
  });
  if (!isAgreed) return undefined;
  const typical = [{ ...TYPICAL, start: document.start }, TYPICAL].map((each) => attemptConversion(each, form));
  return (
    typical.find((orbit): orbit is JsonObject => !(orbit instanceof InputError)) ?? starterValue(form, '', document)
  );
}
