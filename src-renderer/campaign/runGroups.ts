import type { Option } from '../ui/Option.ts';
import type { LoadedCampaign } from './useMembers.ts';

/** A number stands for the runs that missed that one of the campaign's criteria. */
export type RunGroup = 'all' | 'passed' | 'missed' | 'failed' | 'chosen' | number;

/** The numbers of the runs in a group. A campaign that predates the verdict is parted by its final error. */
export function membersIn(group: RunGroup, { table, run }: LoadedCampaign, chosen: readonly number[]): number[] {
  const { members, figures, failures, verdicts } = table;
  if (group === 'chosen') return chosen.toSorted((a, b) => a - b);
  if (group === 'failed') return failures.map(({ row }) => members[row]);
  if (typeof group === 'number') return [...members].filter((_, row) => verdicts?.met[group]?.[row] === 0);
  const isGood = (row: number): boolean =>
    verdicts ? verdicts.passed[row] === 1 : figures.finalError[row] < run.summary.tolerance;
  return [...members].filter((_, row) => group === 'all' || isGood(row) === (group === 'passed'));
}

export function groupOptions(campaign: LoadedCampaign, chosen: readonly number[]): Option<RunGroup>[] {
  const { verdict, completed } = campaign.run.summary;
  const missed = (verdict?.criteria ?? []).flatMap(({ kind, name, met }, i): [RunGroup, string][] =>
    kind !== 'bound' && met < completed ? [[i, `Missed: ${name}`]] : [],
  );
  const groups: [RunGroup, string][] = [
    ['all', 'All runs'],
    ['passed', verdict ? 'Passed' : 'On target'],
    ['missed', verdict ? 'Not passed' : 'Not on target'],
    ['failed', 'Failed'],
    ['chosen', 'Chosen'],
    ...missed,
  ];
  return groups.map(([value, label]) => {
    const count = membersIn(value, campaign, chosen).length;
    return { value, label: `${label} (${count})`, disabled: count === 0 };
  });
}
