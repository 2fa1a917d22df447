export interface Span {
  readonly from: number;
  readonly to: number;
}

/** No pass over a site worth the name is shorter. */
const STEP = 20;
/** Beyond this, a span would be thinner than a pixel anyway. */
const MAX_SAMPLES = 3000;
const HALVINGS = 10;

/** The times in 0…duration at which something holds, found by sampling and then bisecting each change. */
export function spansWhere(holds: (t: number) => boolean, duration: number): Span[] {
  const samples = Math.min(Math.ceil(duration / STEP), MAX_SAMPLES);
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
