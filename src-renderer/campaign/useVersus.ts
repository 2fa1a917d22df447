import { computed, type ComputedRef, type WritableComputedRef } from 'vue';
import { comparisonTitle } from '../../src-core/campaign/CampaignDisplay.ts';
import { valueAt } from '../../src-core/input/json.ts';
import type { CampaignRunInfo } from '../../src-core/run/Run.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { runColour, seriesColour } from '../stores/colours.ts';
import { useCampaignStore } from './useCampaignStore.ts';
import { useDisplayStore } from './useDisplayStore.ts';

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

/** The latest other campaign that is set up to draw the same values, or failing that the latest. */
function likeliestRival(run: CampaignRunInfo, all: readonly CampaignRunInfo[]): CampaignRunInfo | undefined {
  const drawsOf = ({ scenario }: CampaignRunInfo): string =>
    JSON.stringify(['seed', 'dispersions', 'table'].map((key) => valueAt(scenario, ['campaign', key])));
  const others = all.filter((other) => other !== run);
  return others.findLast((other) => drawsOf(other) === drawsOf(run)) ?? others.at(-1);
}

/** Which two campaigns are compared, and how they are named and coloured. All of it is kept in the project. */
export function useVersus(): Versus {
  const project = useProjectStore();
  const store = useCampaignStore();
  const displays = useDisplayStore();
  const candidates = computed(() => store.all.filter(({ summary }) => summary.completed > 0));

  const pair = computed(() => {
    const { shown } = store;
    if (!shown) return [];
    const chosen = (displays.of(shown).pair ?? []).flatMap(
      (made) => [shown, ...candidates.value].find(({ createdAt }) => createdAt === made) ?? [],
    );
    if (new Set(chosen).size === 2) return chosen;
    const titled = candidates.value.findLast((run) => comparisonTitle([shown, run].map(displays.asShown)));
    const rival = titled ?? likeliestRival(shown, candidates.value);
    return rival ? [shown, rival] : [];
  });

  const contenders = computed(() =>
    pair.value.map((run, side) => {
      const [a, b] = pair.value;
      const { label: ownLabel = '', colour } = displays.of(run);
      const name = a.scenarioId === b.scenarioId ? run.name : project.scenarioName(run.scenarioId);
      const clash = side === 1 && runColour(a.id) === runColour(b.id);
      return {
        run,
        ownLabel,
        label: ownLabel.trim() || name,
        colour: colour ?? (clash ? seriesColour(b.id) : runColour(run.id)),
      };
    }),
  );

  function entitle(title: string): void {
    const [a, b] = pair.value;
    const [holder, other] = a.createdAt in displays.of(b).titles ? [b, a] : [a, b];
    displays.change(holder, { titles: { ...displays.of(holder).titles, [other.createdAt]: title.trim() } });
  }

  return {
    contenders,
    candidates,
    title: computed({ get: () => comparisonTitle(pair.value.map(displays.asShown)), set: entitle }),
    choose(side, runId) {
      const run = candidates.value.find(({ id }) => id === runId);
      if (!run || !store.shown) return;
      const [a, b] = pair.value[1 - side] === run ? pair.value.toReversed() : pair.value.with(side, run);
      displays.change(store.shown, { pair: [a.createdAt, b.createdAt] });
    },
    restyle: (side, what, value) => displays.change(pair.value[side], { [what]: value }),
  };
}
