import { createHash } from 'node:crypto';
import { isJsonObject, type JsonObject } from '../../src-core/input/json.ts';
import type { ProjectFile } from '../storage/ProjectFile.ts';

/** The same for two documents that differ only in the order of their keys. */
function digestOf(document: JsonObject): string {
  const sorted = JSON.stringify(document, (_, item: unknown) =>
    isJsonObject(item) ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1))) : item,
  );
  return createHash('sha256').update(sorted).digest('hex');
}

/** The project's scenario that says the same as the document. It is added if there is none. */
export function scenarioIdFor(project: ProjectFile, document: JsonObject): number {
  return project.write((database) => {
    const withDigest = database
      .prepare<[string | null], number>('SELECT id FROM scenarios WHERE digest IS ? ORDER BY id')
      .pluck();
    const setDigest = database.prepare('UPDATE scenarios SET digest = ? WHERE id = ?');
    // An edit only clears the digest, so a stored scenario is read here once, however many runs are added.
    for (const id of withDigest.all(null)) setDigest.run(digestOf(project.scenario(id).document), id);
    const digest = digestOf(document);
    const same = withDigest.get(digest);
    if (same !== undefined) return same;
    const id = project.addScenario(document);
    setDigest.run(digest, id);
    return id;
  });
}
