import { Piscina } from 'piscina';

/** What a pool's thread returns to hand over `value`, with `buffers` moved and not copied. */
export function moved<T>(value: T, buffers: Iterable<ArrayBuffer>): T {
  return Piscina.move({ [Piscina.transferableSymbol]: [...buffers], [Piscina.valueSymbol]: value } as never) as T;
}
