import { computed, type ComputedRef, type ShallowRef } from 'vue';
import type { CampaignResults } from '../../src-core/api/campaignCalls.ts';
import type { CampaignRunInfo } from '../../src-core/run/Run.ts';
import { call } from '../api/client.ts';
import { useQuery } from './useQuery.ts';

export type LoadedCampaign = CampaignResults['getCampaignMembers'] & { readonly run: CampaignRunInfo };

/** A campaign's figures and drawn values, kept up as its results arrive. Undefined until it has some. */
export function useMembers(run: () => CampaignRunInfo | undefined): {
  campaign: ComputedRef<LoadedCampaign | undefined>;
  refusal: ShallowRef<string | undefined>;
} {
  const { latest, refusal } = useQuery(
    () => (run()?.summary.completed ? run()?.id : undefined),
    () => [run()?.createdAt, run()?.summary.completed],
    (runId) => call('getCampaignMembers', { runId }),
  );
  const campaign = computed(() => {
    const info = run();
    return info && latest.value?.request === info.id ? { ...latest.value.answer, run: info } : undefined;
  });
  return { campaign, refusal };
}
