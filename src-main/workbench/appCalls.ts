import { listExamples } from '../examples.ts';
import { VERSION } from '../installation.ts';
import type { Handlers, WorkbenchContext } from './WorkbenchContext.ts';

export function appCalls({
  session,
  jobs,
  settings,
  desktop,
}: WorkbenchContext): Pick<Handlers, 'getAppState' | 'setPreferences'> {
  return {
    getAppState: () => ({
      version: VERSION,
      host: desktop ? 'desktop' : 'browser',
      project: session.state(),
      jobs: jobs.progress(),
      recentProjects: settings.recentProjects(),
      examples: listExamples(),
      preferences: settings.read().preferences,
      notices: session.takeNotices(),
    }),
    setPreferences({ preferences }) {
      settings.update({ preferences });
      return null;
    },
  };
}
