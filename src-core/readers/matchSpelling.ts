import { z } from 'zod';
import { isJsonObject, type Json } from '../input/json.ts';
import { parseDecimal } from './parseDecimal.ts';

const fold = (name: string): string => name.trim().toLowerCase();

function knownSpelling(name: string, known: readonly unknown[]): string | undefined {
  const names = known.filter((each) => typeof each === 'string');
  return names.includes(name) ? name : names.find((each) => fold(each) === fold(name));
}

function fittingOption(options: readonly z.core.$ZodType[], value: Json): z.core.$ZodType | undefined {
  if (Array.isArray(value))
    return options.find((option) => option instanceof z.ZodArray || option instanceof z.ZodTuple);
  if (!isJsonObject(value)) return undefined;
  const type = Object.entries(value).find(([name]) => fold(name) === 'type')?.[1];
  return options.find((option) => {
    if (option instanceof z.ZodUnion) return fittingOption(option.options, value);
    if (!(option instanceof z.ZodObject)) return false;
    return !option.shape.type || z.safeParse(option.shape.type, type && matchSpelling(option.shape.type, type)).success;
  });
}

/**
 * Respells a document as its schema does, wherever only one thing can be meant: names and choices in another letter
 * case, and numbers or truth values in quotes. Anything else is left for the schema to refuse.
 */
export function matchSpelling(schema: z.core.$ZodType | undefined, value: Json): Json {
  if (!schema) return value;
  const definition = schema._zod.def;
  if ('innerType' in definition) return matchSpelling(definition.innerType as z.core.$ZodType, value);
  if (schema instanceof z.ZodPipe) return matchSpelling(schema.in, value);
  if (schema instanceof z.ZodUnion) return matchSpelling(fittingOption(schema.options, value), value);

  if (typeof value === 'string') {
    if (schema instanceof z.ZodEnum) return knownSpelling(value, schema.options) ?? value;
    if (schema instanceof z.ZodLiteral) return knownSpelling(value, [...schema.values]) ?? value;
    if (schema instanceof z.ZodBoolean && /^(true|false)$/.test(fold(value))) return fold(value) === 'true';
    const number = schema instanceof z.ZodNumber ? parseDecimal(value.trim()) : NaN;
    return Number.isNaN(number) ? value : number;
  }
  if (Array.isArray(value)) {
    if (schema instanceof z.ZodArray) return value.map((item) => matchSpelling(schema.element, item));
    if (schema instanceof z.ZodTuple) return value.map((item, i) => matchSpelling(schema.def.items[i], item));
    return value;
  }
  if (!isJsonObject(value) || !(schema instanceof z.ZodObject || schema instanceof z.ZodRecord)) return value;
  const taken = new Set(Object.keys(value));
  const entries = Object.entries(value).map(([name, item = null]) => {
    if (schema instanceof z.ZodRecord) return [name, matchSpelling(schema.valueType, item)];
    const known = knownSpelling(name, Object.keys(schema.shape));
    if (known === undefined || (known !== name && taken.has(known))) return [name, item];
    taken.add(known);
    return [known, matchSpelling(schema.shape[known], item)];
  });
  return Object.fromEntries(entries);
}
