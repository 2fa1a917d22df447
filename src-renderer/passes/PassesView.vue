<script setup lang="ts">
import { Layers } from '@lucide/vue';
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { boundsOfScenario, scheduledOf } from '../../src-core/presentation/plot/runTraces.ts';
import GlobeView from '../view3d/globe/GlobeView.vue';
import PlotStack from '../plots/PlotStack.vue';
import { spotlight } from '../plots/spotlight.ts';
import { useJobsStore } from '../stores/useJobsStore.ts';
import { usePreference } from '../stores/usePreference.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { stageColour } from '../stores/colours.ts';
import EmptyState from '../ui/EmptyState.vue';
import SegmentedControl from '../ui/SegmentedControl.vue';
import SplitPane from '../layout/SplitPane.vue';
import { attempt } from '../ui/toasts.ts';
import UiButton from '../ui/UiButton.vue';
import { useSize } from '../ui/useSize.ts';
import ConvergencePlots from './ConvergencePlots.vue';
import IterationSlider from './IterationSlider.vue';
import PassTable from './PassTable.vue';
import PieceChooser from './PieceChooser.vue';
import { stageLabel, stagesAt } from './replay.ts';
import { usePieceOnShow } from './usePieceOnShow.ts';
import { usePlanOnShow } from './usePlanOnShow.ts';

/** From this width on, convergence, globe and plots all fit side by side. */
const THREE_PANES = 1050;
const SIDES = [
  { value: 'convergence', label: 'Convergence' },
  { value: 'globe', label: 'Globe' },
];

const project = useProjectStore();
const jobs = useJobsStore();
const { plan, waiting } = usePlanOnShow();

const { width } = useSize(useTemplateRef<HTMLElement>('root'));
const wide = computed(() => width.value >= THREE_PANES);
const side = usePreference<string>('beside the passes', 'convergence');

const { pieces, index: piece, iterations } = usePieceOnShow(plan);
const planOfPiece = computed(() => plan.value && { ...plan.value, iterations: iterations.value });
/** Null follows the last iteration, as it moves on while the planner runs. */
const rewoundTo = ref<number | null>(null);
const count = computed({
  get: () => Math.min(rewoundTo.value ?? Infinity, iterations.value.length),
  set: (value) => (rewoundTo.value = value < iterations.value.length ? value : null),
});
watch([() => plan.value?.run?.id, piece], () => (rewoundTo.value = null));

const hidden = shallowRef<readonly number[]>([]);
watch(
  () => `${project.state.key} ${project.scenario?.id}`,
  () => (hidden.value = []),
);
const flightWithPlan = computed(() => {
  const run = project.loadedRun;
  return run?.kind === 'simulation' && run.result.planned ? run : undefined;
});
const scenario = computed(() => plan.value?.document);
const schedule = computed(() => plan.value?.run && scheduledOf(plan.value.run).schedule);
const bounds = computed(() => scenario.value && boundsOfScenario(scenario.value, 'plan', { schedule: schedule.value }));
const traces = computed(() =>
  stagesAt(iterations.value, plan.value?.run?.result.stages.map(({ history }) => history) ?? [], count.value)
    .filter(({ stage }) => !hidden.value.includes(stage))
    .map(({ stage, history, ahead }) => ({
      label: ahead ? `${stageLabel(stage)}, at its end` : stageLabel(stage),
      colour: stageColour(stage),
      history,
      faint: ahead,
      bounds: bounds.value,
    })),
);
const tracks = computed(() => {
  const reached = traces.value.filter(({ faint }) => !faint);
  const solid = reached.find(({ label }) => label === spotlight.value) ?? reached.at(-1);
  return reached.map((trace) => ({ ...trace, ghost: trace !== solid }));
});
</script>

<template>
  <div ref="root" class="passes">
    <template v-if="plan && planOfPiece">
      <PassTable v-model:hidden="hidden" class="table" :plan="planOfPiece" />
      <PieceChooser v-if="pieces.length > 0" v-model="piece" :pieces="pieces" />
      <IterationSlider v-model="count" :iterations="iterations" />
      <SplitPane
        v-if="width > 0"
        :key="String(wide)"
        class="panes"
        :name="wide ? 'wide passes' : 'passes'"
        :initial="wide ? 65 : 48"
        :min="30"
        :max="75"
      >
        <template #first>
          <SplitPane
            name="convergence and globe"
            :min="30"
            :max="70"
            :only="wide ? undefined : side === 'globe' ? 'second' : 'first'"
          >
            <template #first>
              <ConvergencePlots v-model="count" :plan="planOfPiece" :is-reused="pieces[piece]?.reused">
                <template #bar>
                  <h2 v-if="wide">Convergence</h2>
                  <SegmentedControl
                    v-else-if="side !== 'globe'"
                    v-model="side"
                    :options="SIDES"
                    label="Beside the plots"
                  />
                </template>
              </ConvergencePlots>
            </template>
            <template #second>
              <div v-if="wide || side === 'globe'" class="globe">
                <div v-if="!wide" class="toolbar bar">
                  <SegmentedControl v-model="side" :options="SIDES" label="Beside the plots" />
                </div>
                <div class="scene"><GlobeView :scenario="plan.document" :schedule="schedule" :tracks="tracks" /></div>
              </div>
            </template>
          </SplitPane>
        </template>
        <template #second><PlotStack :traces="traces" name="Pass plots" /></template>
      </SplitPane>
    </template>
    <EmptyState v-else-if="waiting" :icon="Layers" :title="jobs.current?.label ?? 'Loading the plan'" />
    <EmptyState
      v-else
      :icon="Layers"
      :title="flightWithPlan ? `${flightWithPlan.name} has no passes to show` : 'No plan yet'"
    >
      <template v-if="flightWithPlan">
        The flight keeps the trajectory that it followed, which Design draws dashed, but not the planner’s passes.
      </template>
      Plan this scenario to watch each pass converge, and to replay how the trajectory took shape.
      <template #actions>
        <UiButton variant="primary" :disabled="!project.checked.scenario" @click="attempt(jobs.plan)"
          >Make a plan</UiButton
        >
      </template>
    </EmptyState>
  </div>
</template>

<style scoped>
.passes,
.globe {
  display: flex;
  flex-direction: column;
  height: 100%;
  min-height: 0;
}
.table {
  flex: none;
  max-height: 30%;
}
.panes {
  flex: 1 1 0;
  min-height: 0;
  border-top: 1px solid var(--border);
}
h2 {
  padding-left: 2px;
}
.bar {
  --control-height: 24px;
  flex: none;
  height: 33px;
  padding: 0 8px;
}
.scene {
  position: relative;
  flex: 1 1 0;
  min-height: 0;
}
</style>
