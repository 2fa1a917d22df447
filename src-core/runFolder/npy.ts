import { strFromU8, strToU8 } from 'fflate';
import { InputError } from '../input/InputError.ts';

/** NumPy's name for each kind of number that we hold, with its code in a file's header. */
const DTYPES = {
  float64: { code: 'f8', type: Float64Array },
  float32: { code: 'f4', type: Float32Array },
  int64: { code: 'i8', type: BigInt64Array },
  int32: { code: 'i4', type: Int32Array },
  int16: { code: 'i2', type: Int16Array },
  int8: { code: 'i1', type: Int8Array },
  uint64: { code: 'u8', type: BigUint64Array },
  uint32: { code: 'u4', type: Uint32Array },
  uint16: { code: 'u2', type: Uint16Array },
  uint8: { code: 'u1', type: Uint8Array },
  bool: { code: 'b1', type: Uint8Array },
} as const;

export type Dtype = keyof typeof DTYPES;
type Values = (typeof DTYPES)[Dtype]['type']['prototype'];

/** An array of any number of dimensions, stored row by row. */
export interface NdArray {
  readonly dtype: Dtype;
  readonly shape: readonly number[];
  readonly values: Values;
}

const MAGIC = '\x93NUMPY';
const ALIGNMENT = 64;
/** NumPy's own limit. */
const MAX_HEADER_BYTES = 10_000;

const sizeOf = (shape: readonly number[]): number => shape.reduce((product, length) => product * length, 1);

export function float64Array(values: Float64Array, shape: readonly number[] = [values.length]): NdArray {
  return { dtype: 'float64', shape, values };
}

/** Version 1.0 of NumPy's format. Every machine that runs Node or Electron today is little-endian. */
export function encodeNpy({ dtype, shape, values }: NdArray): Uint8Array {
  if (!(values instanceof DTYPES[dtype].type) || sizeOf(shape) !== values.length) {
    throw new InputError(`These ${values.length} values are not a ${dtype} array of shape [${shape.join(', ')}].`);
  }
  const tuple = shape.length === 1 ? `${shape[0]},` : shape.join(', ');
  const fields = `{'descr': '<${DTYPES[dtype].code}', 'fortran_order': False, 'shape': (${tuple}), }`;
  const prefixLength = MAGIC.length + 4;
  const dataStart = Math.ceil((prefixLength + fields.length + 1) / ALIGNMENT) * ALIGNMENT;
  const header = `${fields.padEnd(dataStart - prefixLength - 1)}\n`;

  const bytes = new Uint8Array(dataStart + values.byteLength);
  bytes.set(strToU8(`${MAGIC}\x01\x00${String.fromCharCode(header.length & 255, header.length >> 8)}${header}`, true));
  bytes.set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), dataStart);
  return bytes;
}

function fromColumnOrder(bytes: Uint8Array, shape: readonly number[], itemSize: number): Uint8Array<ArrayBuffer> {
  const rowStrides = shape.map((_, axis) => sizeOf(shape.slice(axis + 1)));
  const reordered = new Uint8Array(bytes.length);
  for (let source = 0; source * itemSize < bytes.length; source++) {
    let target = 0;
    for (let axis = 0, rest = source; rest > 0; rest = Math.floor(rest / shape[axis++])) {
      target += (rest % shape[axis]) * rowStrides[axis];
    }
    for (let i = 0; i < itemSize; i++) reordered[target * itemSize + i] = bytes[source * itemSize + i];
  }
  return reordered;
}

/** The array, or why it is left out: it is pickled, or holds something other than plain numbers. */
export function decodeNpy(bytes: Uint8Array, name: string): NdArray | { readonly skipped: string } {
  const damaged = (cause: string): InputError => new InputError(`The array "${name}" is damaged: ${cause}.`);
  if (bytes.length < 12 || strFromU8(bytes.subarray(0, MAGIC.length), true) !== MAGIC) {
    throw damaged("it is not in NumPy's format");
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const [headerStart, headerLength] = bytes[6] === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  if (headerLength > MAX_HEADER_BYTES) throw damaged('its header is too long');
  const header = strFromU8(bytes.subarray(headerStart, headerStart + headerLength), true);
  const tuple = /'shape': *\(([\d, ]*)\)/.exec(header);
  const order = /'fortran_order': *(True|False)/.exec(header);
  if (!tuple || !order) throw damaged('its header cannot be read');

  const [, endian, code] = /'descr': *'([<>|=])(\w+)'/.exec(header) ?? [];
  if (code === 'O') return { skipped: 'it is pickled, and unpickling can run any code' };
  const dtype = (Object.keys(DTYPES) as Dtype[]).find((candidate) => DTYPES[candidate].code === code);
  if (!dtype) return { skipped: 'it holds something other than real numbers of 32 or 64 bits, integers or booleans' };

  const shape = (tuple[1].match(/\d+/g) ?? []).map(Number);
  const { type } = DTYPES[dtype];
  const itemSize = type.BYTES_PER_ELEMENT;
  const stored = bytes.subarray(headerStart + headerLength);
  if (shape.length > 64 || stored.length !== sizeOf(shape) * itemSize)
    throw damaged('its length does not fit its shape');

  const data = order[1] === 'True' ? fromColumnOrder(stored, shape, itemSize) : new Uint8Array(stored);
  if (endian === '>') for (let i = 0; i < data.length; i += itemSize) data.subarray(i, i + itemSize).reverse();
  return { dtype, shape, values: new type(data.buffer) };
}
