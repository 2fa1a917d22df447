import { computed, type ComputedRef, type WritableComputedRef } from 'vue';
import { valueAt } from '../../src-core/input/json.ts';
import type { CampaignRunInfo } from '../../src-core/run/Run.ts';
import { usePreference } from '../stores/usePreference.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { runColour, seriesColour } from '../stores/colours.ts';
import { useCampaignStore } from './useCampaignStore.ts';

export interface Contender {
  readonly run: CampaignRunInfo;
  /** What the user typed, if anything, and what stands in for it. */
  readonly ownLabel: string;
  readonly label: string;
  readonly colour: string;
}

interface Versus {
  /** A and B, or nothing while there are not two campaigns with results. */
  readonly contenders: ComputedRef<readonly Contender[]>;
  readonly candidates: ComputedRef<readonly CampaignRunInfo[]>;
  readonly title: WritableComputedRef<string>;
  choose(side: number, runId: number | undefined): void;
  restyle(side: number, what: 'label' | 'colour', value: string): void;
}

/** Ids mean something else in another project, so campaigns are remembered by when they were made too. */
const keyOf = ({ id, createdAt }: CampaignRunInfo): string => `${id} ${createdAt}`;

/** The latest other campaign that is set up to draw the same values, or failing that the latest. */
function likeliestRival(run: CampaignRunInfo, all: readonly CampaignRunInfo[]): CampaignRunInfo | undefined {
  const drawsOf = ({ scenario }: CampaignRunInfo): string =>
    JSON.stringify(['seed', 'dispersions', 'table'].map((key) => valueAt(scenario, ['campaign', key])));
  const others = all.filter((other) => other !== run);
  return others.findLast((other) => drawsOf(other) === drawsOf(run)) ?? others.at(-1);
}

/** Which two campaigns are compared, and how they are named and coloured. The last comparison is remembered. */
export function useVersus(): Versus {
  const project = useProjectStore();
  const store = useCampaignStore();
  const memory = usePreference<Record<string, string>>('campaign comparison', {});
  const candidates = computed(() => store.all.filter(({ summary }) => summary.completed > 0));

  const pair = computed(() => {
    const remembered = [0, 1].flatMap(
      (side) => candidates.value.find((run) => keyOf(run) === memory.value[side]) ?? [],
    );
    if (remembered.length === 2 && memory.value.shown === (store.shown && keyOf(store.shown))) return remembered;
    const first = store.shown;
    const other = first && !remembered.includes(first) ? likeliestRival(first, candidates.value) : undefined;
    return first && other ? [first, other] : remembered.length === 2 ? remembered : [];
  });

  const contenders = computed(() =>
    pair.value.map((run, side) => {
      const [a, b] = pair.value;
      const ownLabel = memory.value[`label ${keyOf(run)}`] ?? '';
      const name = a.scenarioId === b.scenarioId ? run.name : project.scenarioName(run.scenarioId);
      const clash = side === 1 && runColour(a.id) === runColour(b.id);
      const colour = memory.value[`colour ${keyOf(run)}`] ?? (clash ? seriesColour(b.id) : runColour(run.id));
      return { run, ownLabel, label: ownLabel.trim() || name, colour };
    }),
  );

  const titleKey = (runs = pair.value): string => `title ${runs.map(keyOf).sort().join()}`;

  function remember(runs: readonly CampaignRunInfo[], changes: Record<string, string> = {}): void {
    const keys = runs.map(keyOf);
    const kept = Object.entries(memory.value).filter(
      ([name]) => name === titleKey([...runs]) || keys.includes(name.replace(/^(label|colour) /, '')),
    );
    memory.value = {
      ...Object.fromEntries(kept),
      0: keys[0],
      1: keys[1],
      shown: store.shown ? keyOf(store.shown) : '',
      ...changes,
    };
  }

  return {
    contenders,
    candidates,
    title: computed({
      get: () => memory.value[titleKey()] ?? '',
      set: (text) => remember(pair.value, { [titleKey()]: text }),
    }),
    choose(side, runId) {
      const run = candidates.value.find(({ id }) => id === runId);
      if (run) remember(pair.value[1 - side] === run ? pair.value.toReversed() : pair.value.with(side, run));
    },
    restyle: (side, what, value) => remember(pair.value, { [`${what} ${keyOf(pair.value[side])}`]: value }),
  };
}
