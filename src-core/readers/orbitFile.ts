import { fileNameOf } from '../input/fileNameOf.ts';
import { formatProblem, InputError, type Problem } from '../input/InputError.ts';
import { valueAt, type JsonObject } from '../input/json.ts';
import { parseFields } from '../input/parseFields.ts';
import { placeProblems } from '../input/placeProblems.ts';
import { orbitSchema } from '../orbit/orbitSchema.ts';
import { startOf, withOrbit } from './applyImport.ts';
import { chooseOrbit } from './chooseOrbit.ts';
import { recogniseFile } from './recogniseFile.ts';

export interface OrbitFileReference {
  readonly path: string;
  readonly object?: string | number;
}

/** The file that a scenario's orbit names, if it is of that type. */
export function orbitFileOf(document: JsonObject): OrbitFileReference | undefined {
  if (valueAt(document, ['orbit', 'type']) !== 'file') return undefined;
  const orbit = placeProblems(
    (problem) => ({ ...problem, path: ['orbit', ...(problem.path ?? [])] }),
    () => parseFields(orbitSchema, document.orbit),
  );
  return orbit.type === 'file' ? orbit : undefined;
}

/** A problem of the orbit's file, as one of the scenario that names the file. */
function inOrbitFile({ path }: OrbitFileReference, problem: Problem): Problem {
  return { path: ['orbit', 'path'], message: `${path}${problem.line ? ',' : ':'} ${formatProblem(problem)}` };
}

/** Puts the data of the orbit's file in place of its path. */
export function inlineOrbitFile(
  document: JsonObject,
  reference: OrbitFileReference,
  bytes: Uint8Array,
): { document: JsonObject; warnings: Problem[] } {
  const place = (problem: Problem): Problem => inOrbitFile(reference, problem);
  return placeProblems(place, () => {
    const start = startOf(document);
    const file = recogniseFile(bytes, fileNameOf(reference.path), start);
    if (file.kind !== 'flightData') throw new InputError('the file holds no orbit');
    const chosen = chooseOrbit(file.orbits, reference.object, start);
    return { document: withOrbit(document, chosen.orbit), warnings: [...file.warnings, ...chosen.warnings].map(place) };
  });
}
