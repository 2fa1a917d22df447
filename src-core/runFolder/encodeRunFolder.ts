import { strToU8 } from 'fflate';
import { jsonText } from '../writers/jsonText.ts';
import { encodeNpz } from './npz.ts';
import { ARRAYS_FILE, MANIFEST_FILE, type FolderContents, type FolderItem } from './RunFolder.ts';

export interface FolderOptions {
  /** Where the files will be, which the manifest records. */
  readonly directory: string;
  readonly created: Date;
  /** True by default. */
  readonly compress?: boolean;
}

/** A label can be any text, but a key is a Python name and a file's name in the archive. */
function keysFor(items: Iterable<FolderItem>): Map<FolderItem, string> {
  const keys = new Map<FolderItem, string>();
  const taken = new Set<string>();
  for (const item of items) {
    let key = item.label
      .replace(/\W/g, '_')
      .replace(/^(?![A-Za-z])/, 'item_')
      .slice(0, 100);
    while (taken.has(key)) key += `_${keys.size}`;
    taken.add(key);
    keys.set(item, key);
  }
  return keys;
}

/** The bytes of a run folder's two files, by name. */
export function encodeRunFolder(
  { items, orbitHistories, values }: FolderContents,
  { directory, created, compress = true }: FolderOptions,
): Record<string, Uint8Array> {
  const keys = keysFor(new Set([...items, ...orbitHistories.flatMap(({ arrays }) => Object.values(arrays))]));
  const manifest = {
    created: `${created.toISOString().slice(0, 19)}Z`,
    directory,
    items: [...keys].map(([{ label, shape, dtype }, key]) => {
      return { label, var_name: key, kind: 'ndarray', file: ARRAYS_FILE, key, info: { shape, dtype } };
    }),
    orbit_histories: orbitHistories.map(({ label, epoch, arrays }) => ({
      label,
      epoch,
      frame: 'GCRF',
      arrays: Object.fromEntries(Object.entries(arrays).map(([name, item]) => [name, keys.get(item)])),
    })),
    values,
  };
  return {
    [MANIFEST_FILE]: strToU8(jsonText(manifest)),
    [ARRAYS_FILE]: encodeNpz(new Map([...keys].map(([item, key]) => [key, item])), created, compress),
  };
}
