import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue';
import type { Dash } from '../../src-core/presentation/plot/Plot.ts';
import type { Trace } from '../../src-core/presentation/plot/Trace.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import { hasHistory } from '../../src-core/run/runKinds.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { runColour, stageColour, themeColours } from '../stores/colours.ts';
import { keyOf, type Choice } from './Choice.ts';
import { entryOfRun, type Entry } from './Entry.ts';
import { importedTrace } from './importedTrace.ts';
import { useCompareStore } from './useCompareStore.ts';

export type ShownEntry = Entry & Trace & { readonly key: string; readonly choice: Choice };

const DASHES: readonly Dash[] = ['solid', 'dashed', 'dotted'];

function colourOf({ run, stage }: Entry): string {
  return !run ? themeColours().text : stage === undefined ? runColour(run.id) : stageColour(stage);
}

/** The chosen runs, passes and histories, loaded and coloured; and for each that cannot be shown, why not. */
export function useEntries(): { entries: ComputedRef<ShownEntry[]>; problems: Ref<readonly string[]> } {
  const project = useProjectStore();
  const compare = useCompareStore();
  const loaded = shallowRef<readonly { choice: Choice; source: object | undefined; entry: Entry }[]>([]);
  const problems = shallowRef<readonly string[]>([]);

  /** What a choice is made from. The store keeps the same object while nothing in it changes. */
  const sourceOf = (choice: Choice): object | undefined =>
    'runId' in choice
      ? project.runs.find(({ id }) => id === choice.runId)
      : project.scenarios.find(({ id }) => id === choice.scenarioId)?.document;

  async function load(choice: Choice): Promise<Entry | undefined> {
    if ('runId' in choice) {
      const run = await project.loadRun(choice.runId);
      return hasHistory(run) ? entryOfRun(run, choice.stage) : undefined;
    }
    const { scenarioId, history: label } = choice;
    const scenario = project.scenarios.find(({ id }) => id === scenarioId);
    return scenario && { ...importedTrace(scenario.document, label), label, scenarioId };
  }

  watch(
    () => compare.choices.map((choice) => ({ choice, source: sourceOf(choice) })),
    async (wanted, _, onCleanup) => {
      let superseded = false;
      onCleanup(() => (superseded = true));
      const faults: string[] = [];
      const items = await Promise.all(
        wanted.map(async ({ choice, source }) => {
          const known = loaded.value.find((item) => item.source === source && keyOf(item.choice) === keyOf(choice));
          if (known) return [known];
          try {
            const entry = await load(choice);
            return entry ? [{ choice, source, entry }] : [];
          } catch (error) {
            if (!(error instanceof InputError)) throw error;
            faults.push(`${'history' in choice ? `“${choice.history}”` : 'A run'} is left out. ${error.message}`);
            return [];
          }
        }),
      ).then((lists) => lists.flat());
      if (superseded) return;
      problems.value = faults;
      if (items.length !== loaded.value.length || items.some((item, i) => item !== loaded.value[i]))
        loaded.value = items;
    },
    { immediate: true },
  );

  // Scenario names are read apart from the rest, so that typing in an editor does not draw the plots again.
  const suffixes = computed(() => {
    const ids = loaded.value.map(({ entry }) => entry.scenarioId);
    const hasOthers = ids.some((id) => id !== project.scenario?.id);
    return JSON.stringify(ids.map((id) => (hasOthers ? ` (${project.scenarioName(id)})` : '')));
  });
  const entries = computed(() => {
    const colours = loaded.value.map(({ entry }) => colourOf(entry));
    const looks = loaded.value.map(({ entry }, i) => `${colours[i]} ${entry.stage}`);
    const mixed = loaded.value.some(({ entry }) => entry.run && entry.stage === undefined);
    const after = JSON.parse(suffixes.value) as string[];
    return loaded.value.map(({ choice, entry }, i) => {
      // Each keeps its own colour, so dashes tell apart two that share one, and a pass from whole runs.
      const alike = looks.slice(0, i).filter((look) => look === looks[i]).length;
      const dash = DASHES[(alike + Number(mixed && entry.stage !== undefined)) % DASHES.length];
      return { ...entry, choice, key: keyOf(choice), label: entry.label + after[i], colour: colours[i], dash };
    });
  });
  return { entries, problems };
}
