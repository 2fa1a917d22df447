import type { Option } from '../ui/Option.ts';
import type { LoadedCampaign } from './useMembers.ts';

export type RunGroup = 'all' | 'onTarget' | 'missed' | 'failed' | 'chosen';

const LABELS: Record<RunGroup, string> = {
  all: 'All runs',
  onTarget: 'On target',
  missed: 'Not on target',
  failed: 'Failed',
  chosen: 'Chosen',
};

/** The numbers of the runs in a group. A failed run is also not on target. */
export function membersIn(group: RunGroup, { table, run }: LoadedCampaign, chosen: readonly number[]): number[] {
  if (group === 'chosen') return chosen.toSorted((a, b) => a - b);
  if (group === 'failed') return table.failures.map(({ row }) => table.members[row]);
  const isOnTarget = (row: number): boolean => table.figures.finalError[row] < run.summary.tolerance;
  return [...table.members].filter((_, row) => group === 'all' || isOnTarget(row) === (group === 'onTarget'));
}

export function groupOptions(campaign: LoadedCampaign, chosen: readonly number[]): Option<RunGroup>[] {
  return (Object.keys(LABELS) as RunGroup[]).map((value) => {
    const count = membersIn(value, campaign, chosen).length;
    return { value, label: `${LABELS[value]} (${count})`, disabled: count === 0 };
  });
}
