import { z } from 'zod';
import { formatPath, InputError, type FieldPath, type Problem } from '../input/InputError.ts';
import { isJsonObject, valueAt, type JsonObject } from '../input/json.ts';
import { decodeText } from '../readers/decodeText.ts';
import { decodeNpy } from './npy.ts';
import { MAX_ARRAYS, unpackNpz } from './npz.ts';
import { pickledOrbit } from './pickledOrbit.ts';
import { readPickle } from './readPickle.ts';
import {
  ARRAYS_FILE,
  MANIFEST_FILE,
  ORBITS_FILE,
  type FolderItem,
  type OrbitArrays,
  type RunFolder,
} from './RunFolder.ts';

export const MAX_MANIFEST_BYTES = 64 * 2 ** 20;
const MAX_STATES = 2_000_000;

/** Counted before its entries are checked, so that a list far too long is refused at once. */
const listOf = <T extends z.ZodType>(entry: T): z.ZodType<z.output<T>[]> =>
  z
    .array(z.unknown())
    .max(MAX_ARRAYS)
    .pipe(z.array(entry) as z.ZodType<z.output<T>[], unknown[]>);

const manifestShape = z.object({
  created: z.string().default(''),
  directory: z.string().default(''),
  items: listOf(
    z.object({ label: z.string(), kind: z.string(), file: z.string(), key: z.string(), info: z.unknown().optional() }),
  ),
  orbit_histories: listOf(
    z.object({
      label: z.string(),
      epoch: z.string(),
      frame: z.literal('GCRF'),
      arrays: z.record(z.string(), z.string()),
    }),
  ).default([]),
  values: z.custom<JsonObject>(isJsonObject, 'must be an object').default({}),
});
type Manifest = z.output<typeof manifestShape>;

function readManifest(bytes: Uint8Array): Manifest {
  if (bytes.length > MAX_MANIFEST_BYTES) {
    throw new InputError(`${MANIFEST_FILE} is larger than the limit of ${MAX_MANIFEST_BYTES / 2 ** 20} MiB.`);
  }
  let document: unknown;
  try {
    document = JSON.parse(decodeText(bytes));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new InputError(`${MANIFEST_FILE} is not valid JSON: ${error.message}`);
  }
  const { data, error } = manifestShape.safeParse(document);
  if (data) return data;
  const [{ path, message }] = error.issues;
  const place = formatPath(path as FieldPath) || 'its top level';
  throw new InputError(`${MANIFEST_FILE} is not a run folder's manifest. At ${place}: ${message}`);
}

type Entry = Manifest['items'][number];

const isPickledOrbit = ({ kind, file }: Entry): boolean => kind === 'orbital_state_list' && file === ORBITS_FILE;

/** Reads the file once, and only if an entry needs it. Gives the orbit, or why it is left out. */
function pickledOrbitsIn(read: (file: string) => Uint8Array): (entry: Entry) => OrbitArrays | { skipped: string } {
  let lists: unknown;
  let fault: string | undefined;
  let total = 0;
  return ({ label, key }) => {
    let bytes: Uint8Array | undefined;
    try {
      if (lists === undefined && fault === undefined) bytes = read(ORBITS_FILE);
    } catch (error) {
      fault = (error as Error).message.replace(/\.$/, '');
    }
    try {
      if (bytes) lists = readPickle(bytes);
      if (lists === undefined) throw new InputError(fault ?? 'there is no such file');
      const states: unknown = lists instanceof Map ? lists.get(key) : undefined;
      // A small pickle can name one long list any number of times.
      total += Array.isArray(states) ? states.length : 0;
      if (total > MAX_STATES) throw new InputError(`it holds more than ${MAX_STATES} states`);
      return pickledOrbit(label, states);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (lists === undefined) fault = error.message;
      return { skipped: `it is pickled in ${ORBITS_FILE}, which cannot be read (${error.message})` };
    }
  };
}

function whySkipped({ kind, file, info }: Entry): string | undefined {
  if (kind === 'pickle' && valueAt(info, ['type']) === 'Orbit') {
    return 'it is a whole pickled Orbit. Save its states instead: save_data("orbit", list(orbit.states.values()))';
  }
  if (kind === 'pickle' || file.endsWith('.pkl')) return 'it is pickled, and unpickling can run any code';
  if (kind !== 'ndarray') return `its kind, "${kind}", is not known`;
  // The manifest could otherwise lead us to any file on the machine.
  return file === ARRAYS_FILE ? undefined : `it is not in ${ARRAYS_FILE}`;
}

/**
 * Loads a folder written by Slewbench or by Generalized ADCS's `save_data`. `read` gives the bytes of a file in it,
 * and is asked only for `manifest.json`, `arrays.npz` and `orbital_states.pkl`. Nothing in them is run.
 */
export function readRunFolder(read: (file: string) => Uint8Array): RunFolder {
  const { created, directory, values, ...manifest } = readManifest(read(MANIFEST_FILE));
  const needsArrays = manifest.items.some((entry) => !whySkipped(entry));
  const files = needsArrays ? unpackNpz(read(ARRAYS_FILE), ARRAYS_FILE) : new Map<string, Uint8Array>();

  const decoded = new Map<string, ReturnType<typeof decodeNpy>>();
  const decode = (key: string): ReturnType<typeof decodeNpy> => {
    const bytes = files.get(key);
    if (!bytes) throw new InputError(`${MANIFEST_FILE} lists the array "${key}", which ${ARRAYS_FILE} does not hold.`);
    const array = decoded.get(key) ?? decodeNpy(bytes, key);
    decoded.set(key, array);
    return array;
  };

  const items: FolderItem[] = [];
  const itemsByKey = new Map<string, FolderItem>();
  const warnings: Problem[] = [];
  const pickledOrbits: OrbitArrays[] = [];
  const unpickle = pickledOrbitsIn(read);
  for (const entry of manifest.items) {
    const skipped = whySkipped(entry);
    const array = isPickledOrbit(entry) ? unpickle(entry) : skipped ? { skipped } : decode(entry.key);
    if ('skipped' in array) {
      warnings.push({ message: `The item "${entry.label}" was skipped: ${array.skipped}.` });
    } else if ('epoch' in array) {
      pickledOrbits.push(array);
    } else {
      items.push({ label: entry.label, ...array });
      itemsByKey.set(entry.key, items[items.length - 1]);
    }
  }

  const orbitHistories = manifest.orbit_histories.map(({ label, epoch, arrays }): OrbitArrays => {
    const entries = Object.entries(arrays).map(([name, key]) => {
      const item = itemsByKey.get(key);
      if (!item)
        throw new InputError(`The orbit history "${label}" needs the item "${key}", which is not in the folder.`);
      return [name, item] as const;
    });
    return { label, epoch, arrays: Object.fromEntries(entries) };
  });
  return { created, directory, items, orbitHistories: [...orbitHistories, ...pickledOrbits], values, warnings };
}
