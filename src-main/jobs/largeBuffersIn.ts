/** Under this size, a copy costs less than a move. */
const LARGE_BYTES = 1 << 18;

/** The memory of the large arrays in a result, so that it can be moved to another thread in place of being copied. */
export function largeBuffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) {
    const { buffer, byteLength } = value;
    // A view of a part of some memory does not own it.
    if (buffer instanceof ArrayBuffer && byteLength >= LARGE_BYTES && byteLength === buffer.byteLength)
      found.add(buffer);
  } else if (typeof value === 'object' && value !== null) {
    for (const part of Object.values(value)) largeBuffersIn(part, found);
  }
  return found;
}
