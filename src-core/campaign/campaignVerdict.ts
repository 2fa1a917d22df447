import { countOf } from '../math/countOf.ts';
import { formatAngle, formatIn, formatRate } from '../math/formatQuantity.ts';
import type { CampaignSummary, CriterionResult } from './CampaignSummary.ts';
import { formatInterval, formatShare } from './formatShare.ts';
import { shareOf } from './statistics.ts';

type Tone = 'good' | 'warning' | 'bad';

/** One line of a campaign's verdict, in the words that the window, the command line and the report all show. */
export interface CriterionRow extends Pick<CriterionResult, 'kind' | 'name' | 'demand'> {
  /** Into the summary's criteria. */
  readonly criterion: number;
  readonly isAlwaysMet: boolean;
  readonly tone: Tone;
  readonly count: string;
  readonly share: string;
  readonly interval: string;
  readonly margin: string;
  /** The run that has that margin. */
  readonly member: number | undefined;
}

export const CRITERION_HEADINGS = {
  name: 'Goal or limit',
  demand: 'Asked',
  count: 'Met in',
  share: 'Share',
  interval: '95 % confidence',
  margin: 'Least margin',
} as const;

export function criterionRows({ verdict, completed }: CampaignSummary): CriterionRow[] {
  return (verdict?.criteria ?? []).map(({ kind, name, demand, isBinding, unit, met, worst }, criterion) => {
    const share = shareOf(met, completed);
    const isAlwaysMet = completed > 0 && met === completed;
    return {
      criterion,
      kind,
      name,
      demand,
      isAlwaysMet,
      tone: isAlwaysMet ? 'good' : isBinding && completed > 0 ? 'bad' : 'warning',
      count: `${met} of ${completed}`,
      share: formatShare(share.share),
      interval: formatInterval(share),
      margin: isAlwaysMet && worst && worst.margin < 0 ? 'at the limit' : formatIn(worst?.margin ?? null, unit),
      member: worst?.member,
    };
  });
}

function passClauses({ runs, completed, failed, onTarget, tolerance, finalError, verdict }: CampaignSummary): string[] {
  if (completed === 0) return [];
  const share = shareOf(verdict ? verdict.passed : onTarget, completed);
  const ofRuns = `${formatShare(share.share)}${completed < runs ? '' : ` of ${countOf(runs, 'run')}`}`;
  const confidence = `95 % confidence ${formatInterval(share)}`;
  if (!verdict)
    return [
      'predates the verdict',
      ...(finalError ? [`${ofRuns} end under ${formatAngle(tolerance)}`, confidence] : []),
    ];
  const [weakest] = verdict.criteria.filter(({ met }) => met < completed - failed).toSorted((a, b) => a.met - b.met);
  const missed = weakest
    ? [`most often missed: ${weakest.name} (${countOf(completed - failed - weakest.met, 'run')})`]
    : [];
  return [`${ofRuns} passed`, confidence, ...missed];
}

/** Good only if every run was flown and passed; bad if one failed, or broke a limit or a requirement. */
export function campaignVerdict(summary: CampaignSummary): { tone: Tone; text: string } {
  const { runs, completed, failed, finalError, finalRate, verdict, ownCode } = summary;
  const clauses = [
    completed < runs && `${completed} of ${runs} runs flown`,
    ...passClauses(summary),
    finalError && `median final error ${formatAngle(finalError.median)}`,
    !finalError && finalRate && `median final rate ${formatRate(finalRate.median)}`,
    !finalError && finalRate && `worst ${formatRate(finalRate.max)}`,
    failed > 0 && `${failed} failed`,
    ownCode && `flown with ${ownCode}`,
  ];
  const isBroken = failed > 0 || criterionRows(summary).some(({ tone }) => tone === 'bad');
  return {
    tone: isBroken ? 'bad' : verdict?.passed === runs ? 'good' : 'warning',
    text: clauses.filter(Boolean).join(' · '),
  };
}
