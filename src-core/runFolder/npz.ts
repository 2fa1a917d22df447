import crc32 from 'crc-32';
import { unzipSync, zipSync, type UnzipFileInfo } from 'fflate';
import { InputError } from '../input/InputError.ts';
import { encodeNpy, type NdArray } from './npy.ts';

export const MAX_UNPACKED_BYTES = 2 ** 30;
export const MAX_ARRAYS = 10_000;

const SUFFIX = '.npy';
const END_OF_DIRECTORY = 0x06054b50;
/** Noisy doubles hardly shrink, so a higher level would only be slower. */
const COMPRESSION_LEVEL = 3;

function refuseOverLimits(bytes: number, arrays: number): void {
  if (arrays > MAX_ARRAYS) throw new InputError(`A run folder may hold at most ${MAX_ARRAYS} arrays.`);
  if (bytes > MAX_UNPACKED_BYTES) {
    throw new InputError(`A run folder may hold at most ${MAX_UNPACKED_BYTES / 2 ** 30} GiB of arrays, unpacked.`);
  }
}

/** NumPy's archive of arrays. `created` is the time that its entries bear. */
export function encodeNpz(arrays: ReadonlyMap<string, NdArray>, created: Date, compress: boolean): Uint8Array {
  const files = [...arrays].map(([key, array]) => [key + SUFFIX, encodeNpy(array)] as const);
  refuseOverLimits(
    files.reduce((sum, [, bytes]) => sum + bytes.length, 0),
    files.length,
  );
  return zipSync(Object.fromEntries(files), { level: compress ? COMPRESSION_LEVEL : 0, mtime: created });
}

/** Each entry's checksum, from the directory at the end of a zip archive. fflate does not look at them. */
function checksumsOf(bytes: Uint8Array, count: number): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let end = bytes.length - 22;
  while (view.getUint32(end, true) !== END_OF_DIRECTORY) end--;
  const checksums: number[] = [];
  for (let entry = view.getUint32(end + 16, true); checksums.length < count;) {
    checksums.push(view.getInt32(entry + 16, true));
    const [name, extra, comment] = [28, 30, 32].map((field) => view.getUint16(entry + field, true));
    entry += 46 + name + extra + comment;
  }
  return checksums;
}

/** The bytes of each array, by key. The sizes are checked before anything is unpacked. */
export function unpackNpz(bytes: Uint8Array, name: string): Map<string, Uint8Array> {
  const names: string[] = [];
  let total = 0;
  const measure = ({ name: file, size, originalSize }: UnzipFileInfo): boolean => {
    total += Math.max(size, originalSize);
    refuseOverLimits(total, names.push(file));
    return false;
  };
  try {
    unzipSync(bytes, { filter: measure });
    const files = unzipSync(bytes, { filter: (file) => file.name.endsWith(SUFFIX) });
    const arrays = new Map<string, Uint8Array>();
    for (const [index, checksum] of checksumsOf(bytes, names.length).entries()) {
      const file = names[index];
      if (!file.endsWith(SUFFIX)) continue;
      if (crc32.buf(files[file]) !== checksum) throw new RangeError('wrong checksum');
      arrays.set(file.slice(0, -SUFFIX.length), files[file]);
    }
    return arrays;
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${name} is damaged, cut short, or not a NumPy archive.`);
  }
}
