import { extname } from 'node:path';
import { InputError } from '../../src-core/input/InputError.ts';
import { ProjectFile } from '../storage/ProjectFile.ts';
import { expandHome } from './expandHome.ts';
import type { Handlers, WorkbenchContext } from './WorkbenchContext.ts';

type Names = 'newProject' | 'openProject' | 'saveProjectAs' | 'saveProjectCopy' | 'importProject';

/** Leave to overwrite was given for the name as typed, not for the one with our extension added. */
function destination(path: string, overwrite: boolean): { path: string; overwrite: boolean } {
  const named = extname(path).toLowerCase() === '.slew';
  return { path: expandHome(named ? path : `${path}.slew`), overwrite: overwrite && named };
}

export function projectCalls({ session, jobs }: WorkbenchContext): Pick<Handlers, Names> {
  const endJobs = async (mayStop: boolean): Promise<void> => {
    if (mayStop) await jobs.stop();
    if (jobs.count > 0) throw new InputError('A job is still running in this project. Cancel it, or let it finish');
  };
  return {
    async newProject({ stopJobs }) {
      if (jobs.count > 0) await endJobs(stopJobs);
      session.startUntitled();
      return session.announce();
    },
    async openProject({ path, stopJobs }) {
      if (jobs.count > 0) await endJobs(stopJobs);
      session.open(expandHome(path));
      return session.announce();
    },
    saveProjectAs({ path, overwrite }) {
      const target = destination(path, overwrite);
      session.saveAs(target.path, target.overwrite);
      return session.announce();
    },
    saveProjectCopy({ path, withRuns, overwrite }) {
      const target = destination(path, overwrite);
      session.project.saveCopy(target.path, { withRuns, overwrite: target.overwrite });
      return null;
    },
    importProject({ path }) {
      if (session.holds(expandHome(path))) throw new InputError(`${path} is the project that is open`);
      const source = ProjectFile.open(expandHome(path), { readOnly: true });
      try {
        session.project.importFrom(source);
      } finally {
        source.close();
      }
      session.judgeOldRuns();
      return session.announce();
    },
  };
}
