import { call, listen } from '../api/client.ts';
import { attempt, notify } from '../ui/toasts.ts';
import { useAppStore } from './useAppStore.ts';
import { useJobsStore } from './useJobsStore.ts';
import { useSavingStore } from './useSavingStore.ts';

/** Fills the stores from the main process, and keeps them in step with it. */
export async function connectStores(): Promise<void> {
  const [app, saving, jobs] = [useAppStore(), useSavingStore(), useJobsStore()];

  async function catchUp(): Promise<void> {
    const state = await call('getAppState', {});
    app.adopt(state);
    saving.adopt(state.project);
    jobs.adopt(state.jobs);
    saving.isConnected = true;
    for (const notice of state.notices) notify(notice, 'warning');
    await saving.retry();
  }

  listen((event) => {
    if (event.type === 'projectChanged') saving.adopt(event.project);
    else if (event.type === 'edited') saving.noteEdit(event.edit, event.history);
    else if (event.type === 'jobProgress') jobs.noteProgress(event);
    else if (event.type === 'jobEnded') jobs.noteEnd(event);
    else if (event.type === 'notice') notify(event.message, 'warning');
    else if (event.type === 'connection' && event.isOpen) void attempt(catchUp);
    else if (event.type === 'connection') saving.isConnected = false;
  });
  await catchUp();
}
