import { call, listen } from '../api/client.ts';
import { notify } from '../ui/toasts.ts';
import { useAppStore } from './useAppStore.ts';
import { useJobsStore } from './useJobsStore.ts';
import { useProjectStore } from './useProjectStore.ts';

/** Fills the stores from the main process, and keeps them in step with it. */
export async function connectStores(): Promise<void> {
  const [app, project, jobs] = [useAppStore(), useProjectStore(), useJobsStore()];
  listen((event) => {
    if (event.type === 'projectChanged') project.adopt(event.project);
    else if (event.type === 'jobProgress') jobs.noteProgress(event);
    else if (event.type === 'jobEnded') jobs.noteEnd(event);
    else if (event.type === 'notice') notify(event.message, 'warning');
  });
  const state = await call('getAppState', {});
  app.adopt(state);
  project.adopt(state.project);
  for (const notice of state.notices) notify(notice, 'warning');
}
