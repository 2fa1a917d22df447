import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { CallArgument } from '../../src-core/api/calls.ts';
import { valueAt } from '../../src-core/input/json.ts';
import type { RunInfo } from '../../src-core/run/Run.ts';
import { hasHistory } from '../../src-core/run/runKinds.ts';
import { restoreRun } from '../actions/runActions.ts';
import { useJobsStore } from '../stores/useJobsStore.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { attempt } from '../ui/toasts.ts';
import { historiesOf, keyOf, type Choice } from './Choice.ts';

/** The selected run with the rest of its sweep, or else with the run before it. */
function suggestedRuns(runs: readonly RunInfo[], selected: RunInfo | null): RunInfo[] {
  const run = runs.find(({ id }) => id === selected?.id) ?? runs.at(-1);
  if (!run) return [];
  if (run.sweep) return runs.filter(({ sweep }) => sweep?.group === run.sweep?.group);
  const others = runs.filter((other) => other !== run);
  const earlier = others.filter(({ id }) => id < run.id);
  const partner = earlier.findLast(({ kind }) => kind === run.kind) ?? earlier.at(-1) ?? others.at(0);
  return runs.filter((other) => other === run || other === partner);
}

/** What the Compare view shows. It follows the selected run until the user chooses for themselves. */
export const useCompareStore = defineStore('compare', () => {
  const project = useProjectStore();
  const own = shallowRef<readonly Choice[] | null>(null);

  /** What was on show when a run was restored. It stays for as long as that run is the selected one. */
  const held = shallowRef<{ readonly runId: number; readonly choices: readonly Choice[] } | null>(null);

  const exists = (choice: Choice): boolean =>
    'runId' in choice
      ? project.runs.some(({ id }) => id === choice.runId)
      : project.scenarios.some(
          ({ id, document }) => id === choice.scenarioId && valueAt(document, ['attitude_histories', choice.history]),
        );

  const choices = computed((): readonly Choice[] => {
    if (own.value) return own.value.filter(exists);
    if (held.value && held.value.runId === project.run?.id) return held.value.choices.filter(exists);
    const runs = project.runs.filter((run) => hasHistory(run) && run.scenarioId === project.scenario?.id);
    const suggested = suggestedRuns(runs, project.run);
    const imported = project.scenario && !suggested[0]?.sweep ? historiesOf(project.scenario) : [];
    return [...suggested.map(({ id }) => ({ runId: id })), ...imported];
  });
  const follows = computed(() => own.value === null);

  const has = (choice: Choice): boolean => choices.value.some((other) => keyOf(other) === keyOf(choice));

  /** Null goes back to following the selected run. */
  function choose(chosen: readonly Choice[] | null): void {
    own.value = chosen;
  }

  function toggle(choice: Choice): void {
    choose(has(choice) ? choices.value.filter((other) => keyOf(other) !== keyOf(choice)) : [...choices.value, choice]);
  }

  /** Restoring selects the run, which must not change what is being compared. */
  function restore(run: RunInfo): void {
    held.value = { runId: run.id, choices: choices.value };
    void attempt(() => restoreRun(run));
  }

  /** Starts a sweep, and shows it from its first run on. */
  async function sweep(request: CallArgument<'sweep'>): Promise<void> {
    const known = new Set(project.runs.map((run) => run.sweep?.group));
    const started = await useJobsStore().begin('sweep', request);
    if (!started) return;
    const showFirst = (): void => {
      const first = project.runs.find((run) => run.sweep && !known.has(run.sweep.group));
      if (!first) return;
      known.add(first.sweep?.group);
      if (project.scenario?.id !== first.scenarioId) return;
      project.selectRun(first.id);
      choose(null);
    };
    const stop = watch(() => project.runs, showFirst, { immediate: true });
    void useJobsStore().ended(started.jobId).then(showFirst).finally(stop);
  }

  watch(
    () => project.state.key,
    () => (own.value = held.value = null),
  );
  watch(
    () => project.run?.id,
    (id) => (held.value = held.value?.runId === id ? held.value : null),
  );
  // The id of a deleted run can be given out again.
  watch(
    () => project.runs,
    () => choose(own.value && own.value.filter(exists)),
  );

  return { choices, follows, has, choose, toggle, restore, sweep };
});
