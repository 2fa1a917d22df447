import type { FieldNotes } from '../input/fields.ts';
import type { FieldPath } from '../input/InputError.ts';
import { isJsonObject, valueAt, type Json } from '../input/json.ts';
import { DEGREE } from '../math/units.ts';

/** A node of the scenario's JSON Schema, with the notes that its fields carry. */
export interface FieldSchema extends FieldNotes {
  readonly title?: string;
  readonly description?: string;
  readonly type?: string | readonly string[];
  readonly default?: Json;
  readonly const?: Json;
  readonly enum?: readonly Json[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  readonly properties?: Readonly<Record<string, FieldSchema>>;
  readonly additionalProperties?: FieldSchema | boolean;
  readonly required?: readonly string[];
  readonly items?: FieldSchema | boolean;
  readonly prefixItems?: readonly FieldSchema[];
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly oneOf?: readonly FieldSchema[];
  readonly anyOf?: readonly FieldSchema[];
}

/** The forms that a value may take, with nested unions spread out; the schema itself if it has only one. */
export function formsOf(schema: FieldSchema): readonly FieldSchema[] {
  return (schema.oneOf ?? schema.anyOf)?.flatMap(formsOf) ?? [schema];
}

/** The word in `type` that picks this form of a union, if one does. */
export function tagOf(form: FieldSchema): Json | undefined {
  return form.properties?.type?.const;
}

/** The form that a value has, or its default if it is left out. Undefined if its `type` is none of the union's. */
export function formOf(schema: FieldSchema, value: unknown): FieldSchema | undefined {
  const forms = formsOf(schema);
  if (forms.length === 1) return forms[0];
  const given = value ?? schema.default;
  if (Array.isArray(given)) return forms.find((form) => form.type === 'array');
  if (!isJsonObject(given)) return forms.find((form) => form.type === typeof given);
  return (
    forms.find((form) => given.type !== undefined && tagOf(form) === given.type) ??
    forms.find((form) => tagOf(form) === undefined && form.required?.every((key) => key in given))
  );
}

function childOf(form: FieldSchema, key: string | number): FieldSchema | undefined {
  const known = typeof key === 'number' ? form.prefixItems?.[key] : valueAt(form.properties, [key]);
  const child =
    (known as FieldSchema | undefined) ?? (typeof key === 'number' ? form.items : form.additionalProperties);
  return typeof child === 'object' ? child : undefined;
}

/** The schema of each step of a path, as far as there is one. The document decides between the forms of a union. */
export function schemasAlong(root: FieldSchema, document: unknown, path: FieldPath): FieldSchema[] {
  const schemas: FieldSchema[] = [];
  let [schema, value] = [root, document];
  for (const key of path) {
    const form = formOf(schema, value);
    const child = (form ? [form] : formsOf(schema)).map((each) => childOf(each, key)).find(Boolean);
    if (!child) break;
    schemas.push(child);
    [schema, value] = [child, valueAt(value ?? schema.default, [key])];
  }
  return schemas;
}

export function schemaAt(root: FieldSchema, document: unknown, path: FieldPath): FieldSchema | undefined {
  return path.length === 0 ? root : schemasAlong(root, document, path)[path.length - 1];
}

/** Files keep the planner's angles in radians; people read degrees. */
export function shownUnit({ unit }: FieldSchema): { unit?: string; size: number } {
  return unit === 'rad' || unit === 'rad/s' ? { unit: unit.replace('rad', '°'), size: DEGREE } : { unit, size: 1 };
}
