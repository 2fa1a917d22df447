import { InputError } from '../input/InputError.ts';
import { nearestName } from '../input/parseFields.ts';
import { quote } from '../input/quote.ts';
import { Instant } from '../time/Instant.ts';
import type { Identity, OrbitEntry, ReadOrbit } from './FlightData.ts';

const NAMES_SHOWN = 8;

const fold = (text: string): string => text.normalize().trim().replace(/\s+/g, ' ').toUpperCase();
const objectKey = ({ catalogueNumber, name, designator }: Identity): string =>
  String(catalogueNumber ?? `${fold(name)} ${designator}`);

function describeObjects(entries: readonly OrbitEntry[]): string {
  const labels = entries.map(({ name, catalogueNumber }) =>
    catalogueNumber === undefined || Number(name) === catalogueNumber ? name : `${name} (${catalogueNumber})`,
  );
  const distinct = [...new Set(labels)];
  const more = distinct.length > NAMES_SHOWN ? ` and ${distinct.length - NAMES_SHOWN} more` : '';
  return distinct.slice(0, NAMES_SHOWN).join(', ') + more;
}

function matching(entries: readonly OrbitEntry[], object: string | number): OrbitEntry[] {
  const wanted = fold(String(object));
  const found = entries.filter(
    ({ name, designator = '', catalogueNumber }) =>
      fold(name) === wanted || fold(designator) === wanted || catalogueNumber === Number(wanted),
  );
  if (found.length > 0) return found;
  const meant = nearestName(
    wanted,
    entries.map(({ name }) => name),
  );
  const hint = meant ? `did you mean ${quote(meant)}?` : `it holds ${describeObjects(entries)}`;
  throw new InputError(`the file has no object ${quote(String(object))}; ${hint}`);
}

/** The orbit of the object of that name, number or designator. Of several sets for one object, the nearest to `start`. */
export function chooseOrbit(
  entries: readonly OrbitEntry[],
  object?: string | number,
  start?: Instant,
): Identity & ReadOrbit {
  if (entries.length === 0) throw new InputError('the file holds no orbit');
  const candidates = object === undefined ? entries : matching(entries, object);
  if (new Set(candidates.map(objectKey)).size > 1) {
    const cure =
      object === undefined ? 'give the name or number of one as the object' : 'give its number as the object';
    throw new InputError(`the file holds ${describeObjects(candidates)}; ${cure}`);
  }
  const readable = candidates.filter((entry) => entry.orbit !== undefined);
  if (readable.length === 0) throw new InputError(candidates.flatMap((entry) => (entry.orbit ? [] : entry.errors)));
  // With no start to go by, the latest is the best.
  const remoteness = ({ epoch }: ReadOrbit): number =>
    start ? Math.abs(Instant.parse(epoch).secondsSince(start)) : -Instant.parse(epoch).secondsSinceJ2000('TAI');
  return readable.reduce((best, entry) => (remoteness(entry) < remoteness(best) ? entry : best));
}
