import { changesBetween, withChanges, type Edit } from '../../src-core/api/edits.ts';
import type { UndoLabels, UndoneStep } from '../../src-core/api/project.ts';
import { sameJson } from '../../src-core/input/sameJson.ts';
import { DeletedRows, type ProjectItem } from '../storage/DeletedRows.ts';
import type { ProjectFile } from '../storage/ProjectFile.ts';
import { describeEdit, describeItem } from './describeEdit.ts';

const MAX_STEPS = 200;

type Action =
  | { readonly type: 'edit'; readonly item: Edit }
  | { readonly type: 'delete'; readonly item: ProjectItem }
  | { readonly type: 'putBack'; readonly item: ProjectItem; readonly rows: DeletedRows };

interface Step {
  readonly label: string;
  /** What takes the step back. */
  readonly action: Action;
  /** Edits in a row that share it are one step. */
  readonly gesture?: string;
}

/** Makes the user's changes to a project, and takes them back. It lasts while the project is open, in any window. */
export class UndoHistory {
  readonly #project: ProjectFile;
  readonly #steps: Record<keyof UndoLabels, Step[]> = { undo: [], redo: [] };

  constructor(project: ProjectFile) {
    this.#project = project;
  }

  labels(): UndoLabels {
    return { undo: this.#steps.undo.at(-1)?.label ?? null, redo: this.#steps.redo.at(-1)?.label ?? null };
  }

  edit(edit: Edit, gesture?: string): void {
    let back = this.#apply(edit);
    if (!back) return;
    const last = this.#steps.undo.at(-1);
    if (gesture !== undefined && last?.gesture === gesture && last.action.type === 'edit') {
      this.#steps.undo.pop();
      back = this.#joined(back, last.action.item);
    }
    this.#record(back && { label: describeEdit(this.#project, back), action: { type: 'edit', item: back }, gesture });
  }

  noteAdded(item: ProjectItem): void {
    this.#record({ label: `adding ${describeItem(this.#project, item)}`, action: { type: 'delete', item } });
  }

  /** Returns false if it is gone for good, there being no room for a copy. A full disk must not stop a deletion. */
  delete(item: ProjectItem): boolean {
    const label = `deleting ${describeItem(this.#project, item)}`;
    let rows: DeletedRows;
    try {
      rows = new DeletedRows(this.#project, item);
    } catch {
      this.#delete(item);
      this.clear();
      return false;
    }
    this.#record({ label, action: this.#deleteKeeping(item, rows) });
    return true;
  }

  /** For a run that the window made and replaced by itself. */
  deleteForGood(runId: number): void {
    this.#project.deleteRun(runId);
    this.#forget(({ item }) => item.of === 'run' && item.id === runId);
  }

  /** Once work is done in a scenario, one undo too many must not take it away. */
  keepScenario(id: number): void {
    this.#steps.undo = this.#steps.undo.filter(
      ({ action: { type, item } }) => !(type === 'delete' && item.of === 'scenario' && item.id === id),
    );
  }

  /** What the next step in that direction would delete, if anything. */
  nextDeletion(direction: keyof UndoLabels): ProjectItem | undefined {
    const action = this.#steps[direction].at(-1)?.action;
    return action?.type === 'delete' ? action.item : undefined;
  }

  /** A step that the file refuses stays where it is. */
  travel(direction: keyof UndoLabels): UndoneStep | null {
    const step = this.#steps[direction].at(-1);
    if (!step) return null;
    const action = this.#perform(step.action);
    this.#steps[direction].pop();
    if (action) this.#steps[direction === 'undo' ? 'redo' : 'undo'].push({ label: step.label, action });
    return { label: step.label, of: step.action.item.of, id: step.action.item.id };
  }

  clear(): void {
    this.#forget(() => true);
  }

  #record(step: Step | undefined): void {
    const { undo, redo } = this.#steps;
    if (step) undo.push(step);
    [...redo.splice(0), ...undo.splice(0, undo.length - MAX_STEPS)].forEach(discard);
  }

  #forget(isVoid: (action: Action) => boolean): void {
    for (const direction of ['undo', 'redo'] as const) {
      this.#steps[direction].filter(({ action }) => isVoid(action)).forEach(discard);
      this.#steps[direction] = this.#steps[direction].filter(({ action }) => !isVoid(action));
    }
  }

  /** Returns the action that takes it back. */
  #perform(action: Action): Action | undefined {
    if (action.type === 'delete') return this.#deleteKeeping(action.item, new DeletedRows(this.#project, action.item));
    if (action.type === 'putBack') {
      action.rows.putBack(this.#project);
      return { type: 'delete', item: action.item };
    }
    const item = this.#apply(action.item);
    return item && { type: 'edit', item };
  }

  #deleteKeeping(item: ProjectItem, rows: DeletedRows): Action {
    try {
      this.#delete(item);
    } catch (error) {
      rows.discard();
      throw error;
    }
    return { type: 'putBack', item, rows };
  }

  #delete({ of, id }: ProjectItem): void {
    if (of === 'run') this.#project.deleteRun(id);
    else this.#project.deleteScenario(id);
  }

  /** Returns the edit that takes it back, unless it changed nothing. */
  #apply(edit: Edit): Edit | undefined {
    const { id } = edit;
    if (edit.of === 'run') {
      const { name, note, display = null } = this.#project.runInfo(id);
      this.#project.updateRun(id, edit);
      const back = Object.entries({ name, note, display }).filter(([key, old]) => {
        const value = edit[key as 'name' | 'note' | 'display'];
        return value !== undefined && !sameJson(value, old);
      });
      return back.length > 0 ? { of: 'run', id, ...Object.fromEntries(back) } : undefined;
    }
    const old = this.#project.scenario(id);
    const [document, note] = [withChanges(old.document, edit.changes), edit.note ?? old.note];
    this.#project.updateScenario(id, { document, note });
    const changes = changesBetween(document, old.document);
    if (note !== old.note) return { of: 'scenario', id, changes, note: old.note };
    return changes.length > 0 ? { of: 'scenario', id, changes } : undefined;
  }

  /** One edit that does what two do, in this order; undefined if together they change nothing. */
  #joined(first: Edit, second: Edit): Edit | undefined {
    if (first.of === 'run' || second.of === 'run') return { ...first, ...second };
    const { document } = this.#project.scenario(first.id);
    const changes = changesBetween(document, withChanges(withChanges(document, first.changes), second.changes));
    const note = second.note ?? first.note;
    return changes.length > 0 || note !== undefined ? { ...first, changes, note } : undefined;
  }
}

function discard({ action }: Step): void {
  if (action.type === 'putBack') action.rows.discard();
}
