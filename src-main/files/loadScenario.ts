import { dirname, resolve } from 'node:path';
import { readDecoded } from '../../src-core/readers/decodeText.ts';
import { readScenarioText, type ScenarioFile } from '../../src-core/readers/readScenarioText.ts';
import { InputError, type Problem } from '../../src-core/input/InputError.ts';
import { valueAt, type JsonObject } from '../../src-core/input/json.ts';
import { placeProblems } from '../../src-core/input/placeProblems.ts';
import { parseScenario } from '../../src-core/scenario/checkScenario.ts';
import type { Scenario } from '../../src-core/scenario/scenarioSchema.ts';
import { readInputFile } from './readInputFile.ts';

export interface LoadedScenario {
  /** As it was written, but with the data of its orbit's file in place of the path. */
  readonly document: JsonObject;
  readonly scenario: Scenario;
  readonly warnings: Problem[];
}

export async function readScenarioFile(path: string, warnings: Problem[]): Promise<ScenarioFile> {
  return readDecoded(await readInputFile(path), warnings, readScenarioText);
}

async function withOrbitData(
  { document, locate }: ScenarioFile,
  path: string,
): Promise<Omit<LoadedScenario, 'scenario'>> {
  if (valueAt(document, ['orbit', 'type']) !== 'file') return { document, warnings: [] };
  // Few scenarios need the readers of every format, which take a while to load.
  const { inlineOrbitFile, orbitFileOf } = await import('../../src-core/readers/orbitFile.ts');
  const reference = placeProblems(locate, () => orbitFileOf(document));
  if (!reference) return { document, warnings: [] };
  // A scenario from Windows names its file with backslashes.
  const bytes = await readInputFile(resolve(dirname(path), reference.path.replaceAll('\\', '/'))).catch(
    (error: unknown) => {
      throw error instanceof InputError
        ? new InputError(locate({ path: ['orbit', 'path'], message: error.message }))
        : error;
    },
  );
  return placeProblems(locate, () => inlineOrbitFile(document, reference, bytes));
}

/** Checks a scenario that was read from `path`. Each problem has the line of its field. */
export async function completeScenario(file: ScenarioFile, path: string): Promise<LoadedScenario> {
  const { document, warnings: fileWarnings } = await withOrbitData(file, path);
  const { scenario, warnings } = placeProblems(file.locate, () => parseScenario(document));
  return { document, scenario, warnings: [...fileWarnings, ...warnings].map(file.locate) };
}

export async function loadScenario(path: string): Promise<LoadedScenario> {
  const textWarnings: Problem[] = [];
  const loaded = await completeScenario(await readScenarioFile(path, textWarnings), path);
  return { ...loaded, warnings: [...textWarnings, ...loaded.warnings] };
}
