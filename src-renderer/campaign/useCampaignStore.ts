import { defineStore } from 'pinia';
import { computed, ref, shallowReactive, shallowRef, watch } from 'vue';
import { previewCampaign, type Campaign } from '../../src-core/campaign/prepareCampaign.ts';
import { InputError, type Problem } from '../../src-core/input/InputError.ts';
import type { CampaignRunInfo } from '../../src-core/run/Run.ts';
import { useJobsStore } from '../stores/useJobsStore.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { useViewStore } from '../stores/useViewStore.ts';
import { showDialog } from '../ui/dialogs.ts';
import ReplayDialog from './ReplayDialog.vue';
import { usePlacementStore } from './usePlacementStore.ts';

export type CampaignPage = 'setup' | 'outcome' | 'histories' | 'influence' | 'runs' | 'versus';

interface Draft {
  readonly campaign?: Campaign;
  readonly errors: readonly Problem[];
  readonly warnings: readonly Problem[];
}

/** The campaign being set up, the stored one on show, and what can be done with them. */
export const useCampaignStore = defineStore('campaign', () => {
  const project = useProjectStore();
  const jobs = useJobsStore();
  const placement = usePlacementStore();

  const all = computed(() => project.runs.filter((run): run is CampaignRunInfo => run.kind === 'campaign'));
  const own = computed(() => all.value.filter(({ scenarioId }) => scenarioId === project.scenario?.id));
  /** It stays on show while one of its replays is the selected run. */
  const lastSelected = ref<number>();
  const shown = computed(() => own.value.find(({ id }) => id === lastSelected.value) ?? own.value.at(-1));
  const job = computed(() => jobs.jobs.find(({ kind, runId }) => kind === 'campaign' && runId === shown.value?.id));

  const wanted = ref<CampaignPage>('outcome');
  const page = computed({ get: () => (shown.value ? wanted.value : 'setup'), set: (value) => (wanted.value = value) });
  /** The numbers of the runs that the user has ticked. */
  const chosen = shallowRef<readonly number[]>([]);

  watch(
    () => project.run?.id,
    (id) => {
      if (project.run?.kind !== 'campaign' || id === lastSelected.value) return;
      lastSelected.value = id;
      if (wanted.value === 'setup') wanted.value = 'outcome';
    },
    { immediate: true },
  );
  watch([() => shown.value?.id, () => project.state.key], () => (chosen.value = []));

  const plans = computed(() =>
    project.runs.filter((run) => run.kind === 'plan' && run.scenarioId === project.scenario?.id),
  );
  /** The user's choice for each scenario; null lets the controller plan, or not, in each run. */
  const choices = shallowReactive(new Map<string, number | null>());
  const choiceKey = (): string => `${project.state.key} ${project.scenario?.id}`;
  /** The stored plan that the next campaign flies. Until the user chooses, it is that of the scenario's last campaign. */
  const plan = computed(() => {
    const id = choices.has(choiceKey()) ? choices.get(choiceKey()) : own.value.at(-1)?.flownPlan?.id;
    return plans.value.find((run) => run.id === id);
  });
  const choosePlan = (id: number | null): void => void choices.set(choiceKey(), id);

  const draft = computed((): Draft => {
    const { scenario, errors } = project.checked;
    if (!scenario) return { errors, warnings: [] };
    try {
      const campaign = previewCampaign(scenario);
      return { campaign, errors: [], warnings: campaign.warnings };
    } catch (error) {
      if (error instanceof InputError) return { errors: error.problems, warnings: [] };
      throw error;
    }
  });

  async function start(): Promise<void> {
    const scenarioId = project.scenario?.id;
    if (scenarioId === undefined) return;
    const started = await jobs.begin('startCampaign', { scenarioId, planId: plan.value?.id, ...placement.request });
    if (started) project.selectRun(started.runId);
  }

  async function resume(runId: number): Promise<void> {
    await jobs.begin('resumeCampaign', { runId, ...placement.request });
  }

  /** One run opens in the Design view; several open together. */
  async function replay(members: readonly number[]): Promise<void> {
    if (!shown.value) return;
    const { id, scenarioId } = shown.value;
    const started = await jobs.begin('replayMembers', { runId: id, members: [...members] });
    if (!started) return;
    const { runIds } = await jobs.ended(started.jobId);
    if (runIds.length === 0 || project.scenario?.id !== scenarioId) return;
    lastSelected.value = id;
    project.selectRun(runIds[0]);
    if (runIds.length === 1) useViewStore().tab = 'design';
    else await showDialog(ReplayDialog, { runs: await Promise.all(runIds.map(project.loadRun)) });
  }

  function toggle(member: number): void {
    const others = chosen.value.filter((other) => other !== member);
    chosen.value = others.length < chosen.value.length ? others : [...others, member];
  }

  return { all, own, shown, job, page, chosen, plans, plan, draft, choosePlan, start, resume, replay, toggle };
});
