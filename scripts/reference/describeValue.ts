import { formsOf, type FieldSchema } from '../../src-core/scenario/FieldSchema.ts';

export const code = (value: unknown): string => `\`${typeof value === 'string' ? value : JSON.stringify(value)}\``;

/** Six digits, and an exponent where it is shorter. */
export function numberText(value: number): string {
  const rounded = Number(value.toPrecision(Number.isInteger(value) ? 15 : 6));
  const exponent = rounded.toExponential().replace('e+', 'e');
  return exponent.length + 1 < String(rounded).length ? exponent : String(rounded);
}

function rangeOf({ minimum, maximum, exclusiveMinimum, exclusiveMaximum }: FieldSchema): string {
  // zod bounds every whole number by the largest safe one.
  const bounds = [
    ['>', exclusiveMinimum],
    ['≥', exclusiveMinimum === undefined ? minimum : undefined],
    ['<', exclusiveMaximum],
    ['≤', exclusiveMaximum === undefined ? maximum : undefined],
  ] as const;
  return bounds
    .flatMap(([sign, bound]) =>
      bound !== undefined && Math.abs(bound) !== Number.MAX_SAFE_INTEGER ? ` ${sign} ${numberText(bound)}` : [],
    )
    .join(',');
}

function describeList(schema: FieldSchema, describeItem: (item: FieldSchema) => string): string {
  const { prefixItems, items, minItems, maxItems } = schema;
  if (prefixItems) {
    const inner = prefixItems[0].prefixItems;
    return inner ? `${prefixItems.length}×${inner.length} numbers` : `${prefixItems.length} numbers`;
  }
  const limit = minItems === maxItems ? `${maxItems}` : `up to ${maxItems}`;
  return `list${maxItems ? ` (${limit})` : ''} of ${typeof items === 'object' ? describeItem(items) : 'values'}`;
}

/** What a field may hold, in words. `linkTo` gives the link to a group of fields that has a section of its own. */
export function describeValue(schema: FieldSchema, linkTo: (group: FieldSchema) => string): string {
  const forms = formsOf(schema);
  if (forms.every((form) => form.properties)) return linkTo(schema);
  if (forms.length > 1) return [...new Set(forms.map((form) => describeValue(form, linkTo)))].join(', or ');
  if (schema.enum) return schema.enum.map(code).join(', ');
  if (schema.const !== undefined) return code(schema.const);
  const { type, additionalProperties } = schema;
  if (type === 'array') return describeList(schema, (item) => describeValue(item, linkTo));
  if (typeof additionalProperties === 'object') return `by name: ${describeValue(additionalProperties, linkTo)}`;
  const words: Record<string, string> = { string: 'text', boolean: 'true or false', integer: 'whole number' };
  return (
    [type ?? 'any value']
      .flat()
      .map((name) => words[name] ?? name)
      .join(', or ') + rangeOf(schema)
  );
}
