import type { CampaignSummary } from '../../src-core/campaign/CampaignSummary.ts';
import { formatInterval, formatShare } from '../../src-core/campaign/formatShare.ts';
import { OUTCOMES } from '../../src-core/campaign/outcomes.ts';
import { shareOf, shareUnder, spreadOf } from '../../src-core/campaign/statistics.ts';
import { formatQuantity } from '../../src-core/math/formatQuantity.ts';
import type { OutcomeView } from '../../src-core/presentation/plot/outcomeView.ts';

export interface Figure {
  readonly label: string;
  readonly value: string;
  readonly note?: string;
}

/** The statistics beside a histogram, of one of the view's sets. */
export function outcomeFigures(
  { id, sets, threshold, unit }: OutcomeView,
  index: number,
  summary: CampaignSummary,
): Figure[] {
  const { failed, completed, verdict } = summary;
  const passed = verdict && shareOf(verdict.passed, completed);
  const values = sets[index];
  const share = shareUnder(values, threshold);
  const spread = spreadOf(values);
  const without = values.filter(Number.isNaN).length;
  const figure = (label: string, value: number | undefined): Figure => ({
    label,
    value: formatQuantity(value ?? null, unit),
  });
  const { whenFailed, size } = OUTCOMES[id];
  const notes = [failed > 0 && `${failed} failed`, without > failed && `${without} with no value`].filter(Boolean);
  return [
    { label: 'Runs', value: String(values.length), note: notes.join(', ') || undefined },
    {
      label: 'Passed',
      value: passed ? formatShare(passed.share) : '–',
      note: passed && `95 % CI ${formatInterval(passed)}`,
    },
    {
      label: `Under ${formatQuantity(threshold, unit)}`,
      value: formatShare(share.share),
      note: `95 % CI ${formatInterval(share)}`,
    },
    {
      ...figure('Mean', spread?.mean),
      note: failed > 0 && whenFailed ? `a failure is ${formatQuantity(whenFailed / size, unit)}` : undefined,
    },
    figure('Median', spread?.median),
    figure('95th percentile', spread?.percentile95),
    figure('Maximum', spread?.max),
  ];
}
