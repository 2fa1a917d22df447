/** "a", "a and b", "a, b and c". */
export function joinWithAnd(items: readonly string[]): string {
  return [items.slice(0, -1).join(', '), items.at(-1)].filter(Boolean).join(' and ');
}
