import { isDeepStrictEqual } from 'node:util';
import type { JsonObject } from '../../src-core/input/json.ts';
import type { ProjectFile } from '../storage/ProjectFile.ts';

/** The project's scenario that says the same as the document. It is added if there is none. */
export function scenarioIdFor(project: ProjectFile, document: JsonObject): number {
  const asStored: unknown = JSON.parse(JSON.stringify(document));
  const same = project.scenarios().find((entry) => isDeepStrictEqual(entry.document, asStored));
  return same?.id ?? project.addScenario(document);
}
