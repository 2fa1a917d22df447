import { changesBetween, type Edit } from '../../src-core/api/edits.ts';
import type { UndoLabels, UndoneStep } from '../../src-core/api/project.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import type { ProjectItem } from '../storage/DeletedRows.ts';
import type { Handlers, WorkbenchContext } from './WorkbenchContext.ts';

type Names =
  `${'add' | 'update' | 'delete'}Scenario` | `${'update' | 'duplicate' | 'delete'}Run` | 'edit' | 'undo' | 'redo';

export function editCalls({ session, jobs }: WorkbenchContext): Pick<Handlers, Names> {
  const announced = <T>(result: T): T => {
    session.announce();
    return result;
  };
  const added = (item: ProjectItem): { id: number } => {
    session.history.noteAdded(item);
    return announced({ id: item.id });
  };
  const stopJobsOf = ({ of, id }: ProjectItem): Promise<void> =>
    jobs.stop((job) => (of === 'run' ? job.runId : job.scenarioId) === id);

  function edit(made: Edit, gesture?: string): null {
    session.history.edit(made, gesture);
    session.announceEdit(made);
    return null;
  }

  async function remove(item: ProjectItem): Promise<null> {
    await stopJobsOf(item);
    if (!session.history.delete(item)) session.notify('There was no room to keep a copy, so this cannot be undone.');
    return announced(null);
  }

  async function travel(direction: keyof UndoLabels): Promise<UndoneStep | null> {
    const doomed = session.history.nextDeletion(direction);
    if (doomed) await stopJobsOf(doomed);
    return announced(session.history.travel(direction));
  }

  return {
    edit(request) {
      if (request.key !== session.key) throw new InputError('Another project has been opened since this edit was made');
      return edit(request.edit, request.gesture);
    },
    undo: () => travel('undo'),
    redo: () => travel('redo'),

    addScenario: ({ document, note }) => added({ of: 'scenario', id: session.project.addScenario(document, note) }),
    updateScenario({ id, document, note }) {
      const changes = document && changesBetween(session.project.scenario(id).document, document);
      return edit({ of: 'scenario', id, changes, note });
    },
    deleteScenario: ({ id }) => remove({ of: 'scenario', id }),

    updateRun({ id, undoable, ...changes }) {
      if (undoable) session.history.edit({ of: 'run', id, ...changes });
      else session.project.updateRun(id, changes);
      return announced(null);
    },
    duplicateRun: ({ id }) => added({ of: 'run', id: session.project.duplicateRun(id) }),
    async deleteRun({ id, undoable }) {
      if (undoable) return remove({ of: 'run', id });
      await stopJobsOf({ of: 'run', id });
      session.history.deleteForGood(id);
      return announced(null);
    },
  };
}
