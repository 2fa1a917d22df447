import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { CallArgument, CallName, CallResults } from '../../src-core/api/calls.ts';
import type { JobEnd, JobProgress } from '../../src-core/api/events.ts';
import { InputError, type Problem } from '../../src-core/input/InputError.ts';
import { sameJson } from '../../src-core/input/sameJson.ts';
import type { Iteration } from '../../src-core/planner/Plan.ts';
import { hasHistory } from '../../src-core/run/runKinds.ts';
import { call } from '../api/client.ts';
import { badTexts } from '../ui/badText.ts';
import { isSecondClick } from '../ui/doubleClick.ts';
import { dismissText, notify } from '../ui/toasts.ts';
import { problemText } from './fieldLabels.ts';
import { useProjectStore } from './useProjectStore.ts';
import { useSavingStore } from './useSavingStore.ts';

type JobCall = { [Name in CallName]: CallResults[Name] extends { jobId: number } ? Name : never }[CallName];

const REDRAW_MS = 100;

export interface LiveJob extends JobProgress {
  /** All of them so far. */
  readonly iterations: readonly Iteration[];
}

/** The jobs that are running, whoever started them. */
export const useJobsStore = defineStore('jobs', () => {
  const project = useProjectStore();
  const saving = useSavingStore();
  const jobs = shallowRef<readonly LiveJob[]>([]);
  /** A quick job can end before the call that started it is answered. */
  const ends = new Map<number, JobEnd>();
  const waiting = new Map<number, PromiseWithResolvers<JobEnd>>();
  /** Jobs that began before the page was loaded, and so have no caller left to show their run. */
  const inherited = new Set<number>();
  /** What this window has asked for and is still running, with the scenario as it then was. */
  const requests = new Set<unknown>();

  /** The latest job of the selected scenario. */
  const current = computed(() => jobs.value.findLast((job) => job.scenarioId === project.scenario?.id) ?? null);

  /** Reports that are yet to be shown. Drawing each as it came would leave a slow machine no time for a click. */
  const unshown = new Map<number, LiveJob>();

  function showProgress(): void {
    jobs.value = jobs.value.map((job) => unshown.get(job.jobId) ?? job);
    unshown.clear();
  }

  function noteProgress(progress: JobProgress): void {
    if (ends.has(progress.jobId)) return;
    const before = unshown.get(progress.jobId) ?? jobs.value.find((job) => job.jobId === progress.jobId);
    const known = before?.iterations ?? [];
    const job = { ...progress, iterations: progress.iterations?.length ? [...known, ...progress.iterations] : known };
    if (!before) return void (jobs.value = [...jobs.value, job]);
    if (unshown.size === 0) setTimeout(showProgress, REDRAW_MS);
    unshown.set(job.jobId, job);
  }

  /** Why the last job was refused, or failed. It is taken back when the next one begins. */
  let refusal = '';

  function wordRefusal(problems: readonly Problem[], message: string): string {
    const isOfScenario = problems.length > 0 && problems.every(({ path, line }) => path && line === undefined);
    refusal = isOfScenario ? problems.map((problem) => problemText(project.document, problem)).join('\n') : message;
    return refusal;
  }

  function noteEnd(end: JobEnd): void {
    jobs.value = jobs.value.filter((job) => job.jobId !== end.jobId);
    ends.set(end.jobId, end);
    waiting.get(end.jobId)?.resolve(end);
    waiting.delete(end.jobId);
    const made = project.runOf(end.runIds[0]);
    const isAwaited = inherited.delete(end.jobId) || !project.run;
    if (made && isAwaited && hasHistory(made) && made.scenarioId === project.scenario?.id) project.selectRun(made.id);
    if (end.failure) notify(wordRefusal(end.failure.problems, end.failure.message), 'bad');
  }

  /** For a window that has missed events: any other job that it knew of has ended meanwhile. */
  function adopt(running: readonly JobProgress[]): void {
    const over = jobs.value.filter(({ jobId }) => !running.some((job) => job.jobId === jobId));
    for (const { jobId } of over) noteEnd({ jobId, runIds: [] });
    for (const job of running) {
      if (!waiting.has(job.jobId)) inherited.add(job.jobId);
      noteProgress(job);
    }
  }

  function ended(jobId: number): Promise<JobEnd> {
    const end = ends.get(jobId);
    if (end) return Promise.resolve(end);
    const waiter = waiting.get(jobId) ?? Promise.withResolvers<JobEnd>();
    waiting.set(jobId, waiter);
    return waiter.promise;
  }

  const badTextRefusal = computed(() => {
    const [bad] = badTexts();
    return bad && `${bad.label} holds “${bad.text}”, which cannot be read. Correct it before you run.`;
  });
  watch(badTextRefusal, (_, before) => before && dismissText(before));

  /**
   * Every job begins here, so that what runs is what the screen shows. It gives null for a second click, or a key held
   * down: the job that was asked for is already under way.
   */
  async function begin<Name extends JobCall>(
    name: Name,
    argument: CallArgument<Name>,
  ): Promise<CallResults[Name] | null> {
    const request = [project.state.key, name, argument, project.document];
    if (isSecondClick() || [...requests].some((other) => sameJson(other, request))) return null;
    if (badTextRefusal.value) throw new InputError(badTextRefusal.value);
    dismissText(refusal);
    requests.add(request);
    try {
      await saving.save();
      const started = await call(name, argument);
      void ended(started.jobId).then(() => requests.delete(request));
      return started;
    } catch (error) {
      requests.delete(request);
      throw error instanceof InputError ? new InputError(wordRefusal(error.problems, error.message)) : error;
    }
  }

  /** Runs a job on the selected scenario, and shows its result unless the user has moved on. */
  async function runAndShow(
    kind: LiveJob['kind'],
    start: (scenarioId: number) => Promise<{ jobId: number } | null>,
  ): Promise<JobEnd | null> {
    const [scenarioId, { key }] = [project.scenario?.id, project.state];
    if (scenarioId === undefined) return null;
    const { jobId } = (await start(scenarioId)) ?? {};
    if (jobId === undefined) return null;
    if (!jobs.value.some((job) => job.jobId === jobId)) {
      noteProgress({ jobId, kind, scenarioId, label: 'Starting', fraction: 0 });
    }
    const end = await ended(jobId);
    if (project.state.key !== key) return end;
    if (end.runIds.length === 0 && !end.failure && saving.isConnected)
      notify('Cancelled before there was a result to keep.');
    if (end.runIds.length > 0 && project.scenario?.id === scenarioId) project.selectRun(end.runIds[0]);
    return end;
  }

  function plan({ shortest = false } = {}): Promise<JobEnd | null> {
    return runAndShow('plan', (scenarioId) => begin('plan', { scenarioId, shortest }));
  }

  /** The scenario's controller is the one that tracks a plan. */
  const fliesPlans = computed(() => project.checked.scenario?.simulation.controller.type === 'plan');

  /** What Simulate flies: the selected plan, or the one that the selected run flew. A controller that replans makes its own. */
  const planToFly = computed(() => {
    const controller = project.checked.scenario?.simulation.controller;
    if (controller?.type !== 'plan' || controller.replan_every_s !== undefined) return undefined;
    return project.run?.kind === 'plan' ? project.run : project.runOf(project.run?.flownPlan?.id);
  });

  function simulate({ afresh = false, planId = planToFly.value?.id } = {}): Promise<JobEnd | null> {
    return runAndShow('simulation', (scenarioId) =>
      begin('simulate', { scenarioId, planId: afresh ? undefined : planId }),
    );
  }

  function estimate(path: string): Promise<JobEnd | null> {
    return runAndShow('estimate', (scenarioId) => begin('estimate', { scenarioId, path }));
  }

  async function cancel(jobId: number): Promise<void> {
    await call('cancelJob', { jobId });
  }

  return {
    jobs,
    current,
    fliesPlans,
    planToFly,
    adopt,
    begin,
    noteProgress,
    noteEnd,
    ended,
    plan,
    simulate,
    estimate,
    cancel,
  };
});
