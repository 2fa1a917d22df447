// Statistics of a quantity that is sampled at rising times, which need not be even.

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The mean over a window that is centred on each time, and moved inwards at the ends. */
export function movingMean(t: Float64Array, values: Float64Array, window: number): Float64Array {
  const last = t.length - 1;
  const length = Math.min(window, t[last] - t[0]);
  if (length === 0) return values;
  const areas = new Float64Array(t.length);
  for (let i = 1; i <= last; i++) areas[i] = areas[i - 1] + ((values[i - 1] + values[i]) / 2) * (t[i] - t[i - 1]);
  const means = new Float64Array(t.length);
  // The area up to the window's end less that up to its start. Each of the two only ever moves forwards.
  for (let isEnd = 0; isEnd < 2; isEnd++) {
    for (let row = 0, i = 0; row <= last; row++) {
      const time = Math.max(t[0], Math.min(t[row] - length / 2, t[last] - length)) + isEnd * length;
      while (i + 1 < last && t[i + 1] <= time) i++;
      const elapsed = time - t[i];
      const area = areas[i] + elapsed * (values[i] + ((values[i + 1] - values[i]) * elapsed) / (2 * (t[i + 1] - t[i])));
      means[row] = isEnd === 0 ? area : (area - means[row]) / length;
    }
  }
  return means;
}

export function difference(a: Float64Array, b: Float64Array): Float64Array {
  const out = new Float64Array(a.length);
  for (let i = 0; i < out.length; i++) out[i] = a[i] - b[i];
  return out;
}

/** Each sample counts for the time that is nearest to it. */
export function timeWeights(t: Float64Array): Float64Array {
  const last = t.length - 1;
  const weights = new Float64Array(t.length);
  for (let i = 0; i <= last; i++) weights[i] = (t[Math.min(i + 1, last)] - t[Math.max(i - 1, 0)]) / 2;
  return weights;
}

/** NaN counts as the largest of all, so that it cannot pass for a small error. */
export function placeOfLargest(values: Float64Array): number {
  let place = 0;
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(values[i])) return i;
    if (values[i] > values[place]) place = i;
  }
  return place;
}

/** The least of the values that is exceeded for no more than the rest of the weight. It narrows in, with no sorting. */
export function levelAt(share: number, values: Float64Array, weights: Float64Array): number {
  const left = new Int32Array(values.length);
  let allowed = 0;
  for (let i = 0; i < left.length; i++) {
    if (Number.isNaN(values[i])) return NaN;
    left[i] = i;
    allowed += weights[i];
  }
  allowed *= 1 - share;
  let level = NaN;
  for (let count = left.length, round = 1; count > 0; round++) {
    // Golden steps keep the choice clear of any rhythm in the values.
    const pivot = values[left[Math.floor(count * ((round * GOLDEN) % 1))]];
    let over = 0;
    let equal = 0;
    for (let i = 0; i < count; i++) {
      if (values[left[i]] > pivot) over += weights[left[i]];
      else if (values[left[i]] === pivot) equal += weights[left[i]];
    }
    const isEnough = over <= allowed;
    if (isEnough) [level, allowed] = [pivot, allowed - over - equal];
    if (allowed < 0) break;
    let kept = 0;
    for (let i = 0; i < count; i++) {
      if (isEnough ? values[left[i]] < pivot : values[left[i]] > pivot) left[kept++] = left[i];
    }
    count = kept;
  }
  return level;
}
