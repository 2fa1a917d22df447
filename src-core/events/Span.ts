/** A stretch of time, in seconds from the scenario's start. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** The times that are in both lists. Each list is in order of time, without overlaps. */
export function intersectSpans(first: readonly Span[], second: readonly Span[]): Span[] {
  const common: Span[] = [];
  for (let i = 0, j = 0; i < first.length && j < second.length;) {
    const span = { from: Math.max(first[i].from, second[j].from), to: Math.min(first[i].to, second[j].to) };
    if (span.from < span.to) common.push(span);
    if (first[i].to < second[j].to) i++;
    else j++;
  }
  return common;
}

/** The times from 0 to `duration` that are in none of the spans. */
export function spansBetween(spans: readonly Span[], duration: number): Span[] {
  return [...spans, { from: duration, to: duration }]
    .map(({ from }, i) => ({ from: spans[i - 1]?.to ?? 0, to: from }))
    .filter(({ from, to }) => from < to);
}
