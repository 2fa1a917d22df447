import { formatAngle, formatRate } from '../math/formatQuantity.ts';
import type { CampaignSummary } from './CampaignSummary.ts';
import { formatInterval, formatShare } from './formatShare.ts';
import { shareOf } from './statistics.ts';

export function campaignVerdict(summary: CampaignSummary): { tone: 'good' | 'warning' | 'bad'; text: string } {
  const { runs, completed, failed, onTarget, tolerance, finalError, finalRate } = summary;
  const share = shareOf(onTarget, completed);
  const clauses = [
    completed < runs && `${completed} of ${runs} runs flown`,
    finalError &&
      `${formatShare(share.share)} ${completed < runs ? '' : `of ${runs} runs `}end under ${formatAngle(tolerance)}`,
    finalError && `95 % confidence ${formatInterval(share)}`,
    finalError && `median error ${formatAngle(finalError.median)}`,
    !finalError && finalRate && `median final rate ${formatRate(finalRate.median)}`,
    !finalError && finalRate && `worst ${formatRate(finalRate.max)}`,
    failed > 0 && `${failed} failed`,
  ];
  const short = completed < runs || (finalError !== null && onTarget < completed);
  return { tone: failed > 0 ? 'bad' : short ? 'warning' : 'good', text: clauses.filter(Boolean).join(' · ') };
}
