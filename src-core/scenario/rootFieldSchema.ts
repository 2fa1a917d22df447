import type { FieldSchema } from './FieldSchema.ts';
import { scenarioJsonSchema } from './scenarioSchema.ts';

let root: FieldSchema | undefined;

/** The scenario's JSON Schema, made once and shared. */
export function rootFieldSchema(): FieldSchema {
  return (root ??= scenarioJsonSchema() as FieldSchema);
}
