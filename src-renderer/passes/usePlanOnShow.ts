import { computed, shallowRef, watch, type ComputedRef } from 'vue';
import type { JsonObject } from '../../src-core/input/json.ts';
import type { Iteration } from '../../src-core/planner/Plan.ts';
import type { PlanRun } from '../../src-core/run/Run.ts';
import { useJobsStore } from '../stores/useJobsStore.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { reportError } from '../ui/toasts.ts';

export interface PlanOnShow {
  readonly document: JsonObject;
  readonly iterations: readonly Iteration[];
  /** Undefined while the planner is still at it. */
  readonly run?: PlanRun;
}

/** The plan being made, else the selected one or the one that the selected run flew, else the scenario's latest.
 * `waiting` is true until it can be shown. */
export function usePlanOnShow(): { plan: ComputedRef<PlanOnShow | null>; waiting: ComputedRef<boolean> } {
  const project = useProjectStore();
  const jobs = useJobsStore();
  const job = computed(() =>
    jobs.jobs.findLast(({ kind, scenarioId }) => kind === 'plan' && scenarioId === project.scenario?.id),
  );
  const wanted = computed(() =>
    project.run?.kind === 'plan'
      ? project.run
      : (project.runOf(project.run?.flownPlan?.id) ??
        project.runs.findLast(({ kind, scenarioId }) => kind === 'plan' && scenarioId === project.scenario?.id)),
  );
  const shown = shallowRef<PlanOnShow | null>(null);

  // Whatever is shown stays until its successor has loaded, so that the view does not blink when a plan ends.
  let live: { jobId: number; document: JsonObject } | undefined;
  watch(
    [job, wanted],
    async ([running, info], _, onCleanup) => {
      let superseded = false;
      onCleanup(() => (superseded = true));
      if (running && project.document) {
        if (live?.jobId !== running.jobId) live = { jobId: running.jobId, document: project.document };
        const { iterations } = running;
        if (iterations.length > 0 && iterations !== shown.value?.iterations) shown.value = { ...live, iterations };
        if (iterations.length > 0) return;
      }
      // The window selects a new plan a moment after its job ends.
      if (shown.value && !shown.value.run) await new Promise((resolve) => setTimeout(resolve));
      // A plan that was deleted while it loaded is no failure.
      const fail = (error: unknown): undefined => void (superseded || reportError(error));
      const run = info && !superseded ? await project.loadRun(info.id).catch(fail) : undefined;
      if (superseded || (run && run === shown.value?.run)) return;
      shown.value = run?.kind === 'plan' ? { document: run.scenario, iterations: run.result.iterations, run } : null;
    },
    { immediate: true },
  );

  return { plan: computed(() => shown.value), waiting: computed(() => Boolean(job.value ?? wanted.value)) };
}
