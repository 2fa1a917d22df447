import type { Edit } from '../../src-core/api/edits.ts';
import { schemasAlong } from '../../src-core/scenario/FieldSchema.ts';
import { rootFieldSchema } from '../../src-core/scenario/rootFieldSchema.ts';
import { scenarioNameOf } from '../../src-core/writers/scenarioNameOf.ts';
import type { ProjectItem } from '../storage/DeletedRows.ts';
import type { ProjectFile } from '../storage/ProjectFile.ts';

export function describeItem(project: ProjectFile, { of, id }: ProjectItem): string {
  return `“${of === 'run' ? project.runInfo(id).name : scenarioNameOf({ scenario: project.scenario(id).document })}”`;
}

/** Words to follow "Undo". The edit has been made. */
export function describeEdit(project: ProjectFile, edit: Edit): string {
  if (edit.note !== undefined) return `the note on ${describeItem(project, edit)}`;
  if (edit.of === 'run') return `${edit.name === undefined ? 'restyling' : 'renaming'} ${describeItem(project, edit)}`;
  const { document } = project.scenario(edit.id);
  const titles = edit.changes?.map(({ path }) => schemasAlong(rootFieldSchema(), document, path).at(-1)?.title) ?? [];
  const what = titles.length === 1 && titles[0] ? `of ${titles[0]} in` : 'of';
  return `the edit ${what} “${scenarioNameOf({ scenario: document })}”`;
}
