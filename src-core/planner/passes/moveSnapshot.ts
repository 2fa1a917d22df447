import { unpackSnapshot } from './snapshot.ts';

/** Where the rows begin, how many there are, and how many numbers each has. A row begins with its time. */
function shapeOf(packed: Float32Array): { first: number; rows: number; size: number } {
  const { t, signals } = unpackSnapshot(packed);
  const size = Object.values(signals).reduce((sum, { length }) => sum + length / t.length, 1);
  return { first: packed.length - t.length * size, rows: t.length, size };
}

export function thinSnapshot(packed: Float32Array, intervals: number): Float32Array {
  const { first, rows, size } = shapeOf(packed);
  if (rows <= intervals + 1) return packed;
  const thinned = packed.slice(0, first + (intervals + 1) * size);
  for (let row = 1; row <= intervals; row++) {
    const source = first + Math.round((row * (rows - 1)) / intervals) * size;
    thinned.set(packed.subarray(source, source + size), first + row * size);
  }
  return thinned;
}

export function delaySnapshot(packed: Float32Array, seconds: number): Float32Array {
  const { first, size } = shapeOf(packed);
  const delayed = packed.slice();
  for (let at = first; at < delayed.length; at += size) delayed[at] += seconds;
  return delayed;
}
