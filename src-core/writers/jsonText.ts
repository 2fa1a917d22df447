const MAX_INLINE_LENGTH = 90;

function layOut(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  const isList = Array.isArray(value);
  const inner = `${indent}  `;
  const parts = isList
    ? value.map((item) => layOut(item, inner))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(([key, item]) => `${JSON.stringify(key)}: ${layOut(item, inner)}`);
  const [open, close] = isList ? '[]' : '{}';
  if (parts.length === 0) return open + close;

  const inline = parts.join(', ');
  const isRow = isList && value.every((item) => typeof item === 'number');
  const fits = indent !== '' && inline.length <= MAX_INLINE_LENGTH && !inline.includes('\n');
  if (isRow || fits) return isList ? `[${inline}]` : `{ ${inline} }`;
  return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}

/** JSON laid out for people to edit: vectors and short objects stay on one line. */
export function jsonText(value: unknown): string {
  return `${layOut(value, '')}\n`;
}
