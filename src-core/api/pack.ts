import { decode, encode, ExtensionCodec } from '@msgpack/msgpack';

/** A typed array is a MessagePack extension whose type is its place here, from 1. Project files rely on the order. */
const ARRAY_TYPES = [Float64Array, Float32Array, Int32Array, Uint32Array, Int16Array, Uint16Array, Int8Array];

const extensionCodec = new ExtensionCodec();
ARRAY_TYPES.forEach((ArrayType, index) =>
  extensionCodec.register({
    type: index + 1,
    encode: (value) =>
      value instanceof ArrayType ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : null,
    // The copy aligns the numbers, and lets go of the message around them.
    decode: (bytes) => new ArrayType(new Uint8Array(bytes).buffer),
  }),
);

/** Plain data as MessagePack. Typed arrays stay binary and NaN survives; fields that are undefined are left out. */
export function pack(value: unknown): Uint8Array<ArrayBuffer> {
  return encode(value, { extensionCodec, ignoreUndefined: true }) as Uint8Array<ArrayBuffer>;
}

export function unpack(bytes: Uint8Array): unknown {
  // Node's Buffer is viewed as plain bytes, so that none comes out again.
  const plain = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return decode(plain, { extensionCodec, maxArrayLength: plain.length, maxMapLength: plain.length });
}
