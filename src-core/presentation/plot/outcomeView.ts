import type { CampaignDisplay } from '../../campaign/CampaignDisplay.ts';
import { finalErrors, mainOutcome, outcomeValues, type MemberTable } from '../../campaign/MemberTable.ts';
import { OUTCOME_IDS, OUTCOMES, type OutcomeId } from '../../campaign/outcomes.ts';
import { spreadOf } from '../../campaign/statistics.ts';
import { formatDirection } from '../../guidance/Target.ts';
import type { Vec3 } from '../../math/vec3.ts';
import { roundStep } from './verticalScale.ts';

/** One outcome of some campaigns, in the unit that people read. */
export interface OutcomeView {
  readonly id: OutcomeId;
  readonly label: string;
  readonly unit: string;
  /** The outcomes that these campaigns have. */
  readonly options: readonly { readonly value: OutcomeId; readonly label: string }[];
  /** Whether the error of any body axis can be shown, and the axis that is. */
  readonly takesAxis: boolean;
  readonly axis?: Vec3;
  readonly sets: readonly Float64Array[];
  readonly binWidth: number;
  /** Undefined unless the user has set the bin width. */
  readonly chosenWidth?: number;
  /** The bin width that spreads these values over the plot. */
  readonly fittingWidth: number;
  readonly threshold: number;
}

const FITTED_BINS = 50;
const FINAL_ERROR_DEFAULTS = { binWidth: 5, threshold: 1 };

/** The outcome, threshold and bin width are the first that any of the campaigns was given. */
export function outcomeView(tables: readonly MemberTable[], displays: readonly CampaignDisplay[]): OutcomeView {
  const chosen = <Value>(read: (display: CampaignDisplay) => Value | undefined): Value | undefined =>
    displays.map(read).find((value) => value !== undefined);
  const exists = (id: OutcomeId): boolean => tables.some(({ figures }) => !figures[id].every(Number.isNaN));
  const picked = chosen(({ outcome }) => outcome);
  const id = picked && exists(picked) ? picked : mainOutcome(tables[0]);
  const takesAxis = id === 'finalError' && tables.every(({ verdicts }) => verdicts);
  const axis = takesAxis ? displays[0].axis : undefined;
  const sets = tables.map((table) => (axis ? finalErrors(table, axis) : outcomeValues(table, id)));
  const spreads = sets.flatMap((values) => spreadOf(values) ?? []);
  const fittingWidth = roundStep((Math.max(0, ...spreads.map(({ max }) => max)) || 1) / FITTED_BINS);
  const usual =
    id === 'finalError'
      ? FINAL_ERROR_DEFAULTS
      : { binWidth: fittingWidth, threshold: Number(roundStep(spreads[0]?.median || 1).toPrecision(1)) };
  const chosenWidth = chosen(({ binWidths }) => binWidths[id]);
  return {
    id,
    ...OUTCOMES[id],
    ...(axis && { label: `Final error of body axis ${formatDirection(axis)}` }),
    takesAxis,
    axis,
    options: OUTCOME_IDS.filter((each) => each === id || exists(each)).map((value) => ({
      value,
      label: OUTCOMES[value].label,
    })),
    sets,
    fittingWidth,
    chosenWidth,
    binWidth: chosenWidth ?? usual.binWidth,
    threshold: chosen(({ thresholds }) => thresholds[id]) ?? usual.threshold,
  };
}
