export interface Span {
  readonly from: number;
  readonly to: number;
}

const HALVINGS = 10;

/** The times in 0…duration at which something holds, found by sampling at each step and then bisecting each change. */
export function spansWhere(holds: (t: number) => boolean, duration: number, step: number): Span[] {
  const samples = Math.ceil(duration / step);
  const spans: Span[] = [];
  let since = holds(0) ? 0 : null;
  for (let i = 1; i <= samples; i++) {
    let [before, after] = [(duration * (i - 1)) / samples, (duration * i) / samples];
    const isOn = holds(after);
    if (isOn === (since !== null)) continue;
    for (let halving = 0; halving < HALVINGS; halving++) {
      const middle = (before + after) / 2;
      if (holds(middle) === isOn) after = middle;
      else before = middle;
    }
    if (since !== null) spans.push({ from: since, to: after });
    since = isOn ? after : null;
  }
  return since === null ? spans : [...spans, { from: since, to: duration }];
}
