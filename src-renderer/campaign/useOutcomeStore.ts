import { defineStore } from 'pinia';
import { reactive, ref } from 'vue';
import { mainOutcome, outcomeValues, type MemberTable } from '../../src-core/campaign/MemberTable.ts';
import { OUTCOME_IDS, OUTCOMES, type OutcomeId } from '../../src-core/campaign/outcomes.ts';
import { spreadOf } from '../../src-core/campaign/statistics.ts';
import { roundStep } from '../../src-core/presentation/plot/verticalScale.ts';
import type { Option } from '../ui/Option.ts';

/** One outcome of some campaigns, in the unit that people read. */
export interface OutcomeView {
  readonly id: OutcomeId;
  readonly label: string;
  readonly unit: string;
  readonly options: readonly Option<OutcomeId>[];
  readonly sets: readonly Float64Array[];
  readonly binWidth: number;
  /** The bin width that spreads these values over the plot. */
  readonly fittingWidth: number;
  readonly threshold: number;
}

const FITTED_BINS = 50;

/** Which outcome the pages judge by, with the bin width and threshold chosen for each. */
export const useOutcomeStore = defineStore('campaign outcome', () => {
  const picked = ref<OutcomeId>();
  const binWidths = reactive<Partial<Record<OutcomeId, number>>>({ finalError: 5 });
  const thresholds = reactive<Partial<Record<OutcomeId, number>>>({ finalError: 1 });

  function viewOf(tables: readonly MemberTable[]): OutcomeView {
    const exists = (id: OutcomeId): boolean => tables.some(({ figures }) => !figures[id].every(Number.isNaN));
    const id = picked.value && exists(picked.value) ? picked.value : mainOutcome(tables[0]);
    const sets = tables.map((table) => outcomeValues(table, id));
    const spreads = sets.flatMap((values) => spreadOf(values) ?? []);
    const fittingWidth = roundStep((Math.max(0, ...spreads.map(({ max }) => max)) || 1) / FITTED_BINS);
    return {
      id,
      ...OUTCOMES[id],
      options: OUTCOME_IDS.filter((each) => each === id || exists(each)).map((value) => ({
        value,
        label: OUTCOMES[value].label,
      })),
      sets,
      fittingWidth,
      binWidth: binWidths[id] ?? fittingWidth,
      threshold: thresholds[id] ?? Number(roundStep(spreads[0]?.median || 1).toPrecision(1)),
    };
  }

  return { picked, binWidths, thresholds, viewOf };
});
