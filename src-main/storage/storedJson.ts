import { InputError } from '../../src-core/input/InputError.ts';
import { isJsonObject } from '../../src-core/input/json.ts';

/** Far more than any scenario needs, and few enough for every recursive reader. */
const MAX_DEPTH = 64;

/** JSON in which NaN and the infinities survive, as `{"$number": "NaN"}`. */
export function toStoredJson(value: unknown): string {
  checkStorable(value);
  return JSON.stringify(value, (_, item: unknown) =>
    typeof item === 'number' && !Number.isFinite(item) ? { $number: String(item) } : item,
  );
}

/** For a column that may be empty. */
export function jsonOrNull(value: object | null | undefined): string | null {
  return value ? toStoredJson(value) : null;
}

export function fromStoredJson(text: string): unknown {
  const plain: unknown = JSON.parse(text);
  checkStorable(plain);
  if (!text.includes('"$number"')) return plain;
  return JSON.parse(text, (_, item: unknown) =>
    isJsonObject(item) && typeof item.$number === 'string' ? Number(item.$number) : item,
  );
}

/** The same check on the way in and out, so that nothing is written that could not be read again. */
function checkStorable(value: unknown, depth = 0): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth > MAX_DEPTH) throw new InputError(`The data is nested more than ${MAX_DEPTH} levels deep`);
  if (Object.hasOwn(value, '__proto__')) throw new InputError('A field cannot be named "__proto__"');
  for (const item of Array.isArray(value) ? value : Object.values(value)) checkStorable(item, depth + 1);
}
