import type { Handlers, WorkbenchContext } from './WorkbenchContext.ts';

type Names = `${'add' | 'update' | 'delete'}Scenario` | `${'get' | 'update' | 'duplicate' | 'delete'}Run`;

export function editCalls({ session, jobs }: WorkbenchContext): Pick<Handlers, Names> {
  const announced = <T>(result: T): T => {
    session.announce();
    return result;
  };
  return {
    addScenario: ({ document }) => announced({ id: session.project.addScenario(document) }),
    updateScenario({ id, ...changes }) {
      session.project.updateScenario(id, changes);
      return null;
    },
    async deleteScenario({ id }) {
      await jobs.stop((job) => job.scenarioId === id);
      session.project.deleteScenario(id);
      return announced(null);
    },

    getRun: ({ id }) => session.project.run(id),
    updateRun({ id, ...changes }) {
      session.project.updateRun(id, changes);
      return announced(null);
    },
    duplicateRun: ({ id }) => announced({ id: session.project.duplicateRun(id) }),
    async deleteRun({ id }) {
      await jobs.stop((job) => job.runId === id);
      session.project.deleteRun(id);
      return announced(null);
    },
  };
}
