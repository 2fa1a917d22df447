import { z } from 'zod';
import { isJsonObject, withValueAt, type Json, type JsonObject } from '../input/json.ts';
import { sameJson } from '../input/sameJson.ts';
import type { ProjectState } from './project.ts';

const id = z.int().positive();
const text = z.string().max(100_000);

/** Sets one field, or removes it. A list is one value, so that two windows never disagree on what an index means. */
const changeSchema = z.strictObject({ path: z.array(z.string()).min(1).max(64), value: z.custom<Json>().optional() });

/** An edit names only what it changes, so it keeps what another window changed meanwhile. Applied twice, it does the same. */
export const editSchema = z.discriminatedUnion('of', [
  z.strictObject({ of: z.literal('scenario'), id, changes: z.array(changeSchema).optional(), note: text.optional() }),
  z.strictObject({
    of: z.literal('run'),
    id,
    name: text.optional(),
    note: text.optional(),
    /** Null removes it. */
    display: z.custom<JsonObject>(isJsonObject, 'must be a JSON object').nullable().optional(),
  }),
]);

export type Change = z.output<typeof changeSchema>;
export type Edit = z.output<typeof editSchema>;

/** The changes that make one document of the other. */
export function changesBetween(before: JsonObject, after: JsonObject, path: string[] = []): Change[] {
  return [...new Set([...Object.keys(before), ...Object.keys(after)])].flatMap((key) => {
    const [old, value] = [before, after].map((group) => (Object.hasOwn(group, key) ? group[key] : undefined));
    if (sameJson(old, value)) return [];
    // The first setting of a group is set by its own path, in case another window has begun that group too.
    if (
      old === undefined &&
      isJsonObject(value) &&
      Object.values(value).filter((item) => item !== undefined).length === 1
    ) {
      return changesBetween({}, value, [...path, key]);
    }
    return isJsonObject(old) && isJsonObject(value) && !isReshaped(old, value)
      ? changesBetween(old, value, [...path, key])
      : [{ path: [...path, key], ...(value !== undefined && { value }) }];
  });
}

/** A group with a key renamed, or in another form, is replaced whole: that keeps its order, and never mixes two forms. */
function isReshaped(before: JsonObject, after: JsonObject): boolean {
  const hasMore = (a: JsonObject, b: JsonObject): boolean => Object.keys(a).some((key) => !Object.hasOwn(b, key));
  return hasMore(before, after) && hasMore(after, before);
}

export function withChanges(document: JsonObject, changes: readonly Change[] = []): JsonObject {
  return changes.reduce((changed, { path, value }) => withValueAt(changed, path, value), document);
}

/** An edit of something that the project no longer has changes nothing. */
export function withEdit(project: ProjectState, edit: Edit): ProjectState {
  if (edit.of === 'scenario') {
    const scenarios = project.scenarios.map((entry) =>
      entry.id === edit.id
        ? { ...entry, document: withChanges(entry.document, edit.changes), note: edit.note ?? entry.note }
        : entry,
    );
    return { ...project, scenarios };
  }
  const runs = project.runs.map((run) => {
    if (run.id !== edit.id) return run;
    const { name = run.name, note = run.note, display = run.display } = edit;
    return { ...run, name, note, display: display ?? undefined };
  });
  return { ...project, runs };
}
