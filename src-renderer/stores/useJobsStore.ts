import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { JobEnd, JobProgress } from '../../src-core/api/events.ts';
import type { Iteration } from '../../src-core/planner/Plan.ts';
import { call } from '../api/client.ts';
import { notify } from '../ui/toasts.ts';
import { useProjectStore } from './useProjectStore.ts';

export interface LiveJob extends JobProgress {
  /** All of them so far. */
  readonly iterations: readonly Iteration[];
}

/** The jobs that are running, whoever started them. */
export const useJobsStore = defineStore('jobs', () => {
  const project = useProjectStore();
  const jobs = shallowRef<readonly LiveJob[]>([]);
  /** A quick job can end before the call that started it is answered. */
  const ends = new Map<number, JobEnd>();
  const waiting = new Map<number, PromiseWithResolvers<JobEnd>>();

  /** The latest job of the selected scenario. */
  const current = computed(() => jobs.value.findLast((job) => job.scenarioId === project.scenario?.id) ?? null);

  function noteProgress(progress: JobProgress): void {
    if (ends.has(progress.jobId)) return;
    const before = jobs.value.find((job) => job.jobId === progress.jobId);
    const known = before?.iterations ?? [];
    const job = { ...progress, iterations: progress.iterations?.length ? [...known, ...progress.iterations] : known };
    jobs.value = before ? jobs.value.map((each) => (each === before ? job : each)) : [...jobs.value, job];
  }

  function noteEnd(end: JobEnd): void {
    jobs.value = jobs.value.filter((job) => job.jobId !== end.jobId);
    ends.set(end.jobId, end);
    waiting.get(end.jobId)?.resolve(end);
    waiting.delete(end.jobId);
    // A job that began before the page was reloaded has no caller left to show its run.
    const made = project.runs.find(({ id }) => id === end.runIds[0]);
    if (made && !project.run && made.scenarioId === project.scenario?.id) project.selectScenario(made.scenarioId);
    if (end.failure) notify(end.failure.message, 'bad');
  }

  function ended(jobId: number): Promise<JobEnd> {
    const end = ends.get(jobId);
    if (end) return Promise.resolve(end);
    const waiter = waiting.get(jobId) ?? Promise.withResolvers<JobEnd>();
    waiting.set(jobId, waiter);
    return waiter.promise;
  }

  /** Runs a job on the selected scenario, and shows its result unless the user has moved on. */
  async function start(
    kind: 'plan' | 'simulation',
    begin: (scenarioId: number) => Promise<{ jobId: number }>,
  ): Promise<JobEnd | null> {
    const scenarioId = project.scenario?.id;
    if (scenarioId === undefined) return null;
    const { jobId } = await begin(scenarioId);
    if (!jobs.value.some((job) => job.jobId === jobId)) {
      noteProgress({ jobId, kind, scenarioId, label: 'Starting', fraction: 0 });
    }
    const end = await ended(jobId);
    if (end.runIds.length === 0 && !end.failure) notify('Cancelled before there was a result to keep.');
    if (end.runIds.length > 0 && project.scenario?.id === scenarioId) project.selectRun(end.runIds[0]);
    return end;
  }

  function plan({ shortest = false } = {}): Promise<JobEnd | null> {
    return start('plan', (scenarioId) => call('plan', { scenarioId, shortest }));
  }

  function simulate(): Promise<JobEnd | null> {
    return start('simulation', (scenarioId) => call('simulate', { scenarioId }));
  }

  async function cancel(jobId: number): Promise<void> {
    await call('cancelJob', { jobId });
  }

  return { jobs, current, noteProgress, noteEnd, ended, plan, simulate, cancel };
});
