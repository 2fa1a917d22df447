import { defineStore } from 'pinia';
import { shallowReactive } from 'vue';
import { displayOf, type CampaignDisplay } from '../../src-core/campaign/CampaignDisplay.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import { outcomeView, type OutcomeView } from '../../src-core/presentation/plot/outcomeView.ts';
import type { CampaignRunInfo } from '../../src-core/run/Run.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import type { LoadedCampaign } from './useMembers.ts';

/** How each campaign is shown: its label, threshold and so on, which are kept with it in the project. */
export const useDisplayStore = defineStore('campaign display', () => {
  const project = useProjectStore();
  /** A read-only project can still be explored, but the choices last only as long as the window. */
  const unstored = shallowReactive(new Map<string, JsonObject>());
  const keyOf = ({ id }: CampaignRunInfo): string => `${project.state.key} ${id}`;

  function asShown(run: CampaignRunInfo): CampaignRunInfo {
    return { ...run, display: unstored.get(keyOf(run)) ?? run.display };
  }

  const of = (run: CampaignRunInfo): CampaignDisplay => displayOf(asShown(run));

  function change(run: CampaignRunInfo, changes: Partial<CampaignDisplay>): void {
    // Through JSON, which drops what is undefined.
    const display = JSON.parse(JSON.stringify({ ...of(run), ...changes })) as JsonObject;
    if (project.state.readOnly) unstored.set(keyOf(run), display);
    else project.editRun(run.id, { display });
  }

  function viewOf(campaigns: readonly LoadedCampaign[]): OutcomeView {
    return outcomeView(
      campaigns.map(({ table }) => table),
      campaigns.map(({ run }) => of(run)),
    );
  }

  return { of, asShown, change, viewOf };
});
