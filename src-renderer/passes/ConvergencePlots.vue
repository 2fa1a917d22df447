<script setup lang="ts">
import { computed, reactive, shallowRef, watch } from 'vue';
import { convergencePlots } from '../../src-core/presentation/plot/convergencePlots.ts';
import type { Range } from '../../src-core/presentation/plot/Plot.ts';
import { plotColours } from '../plots/plotColours.ts';
import PlotGroup from '../plots/PlotGroup.vue';
import type { SharedAxis } from '../plots/SharedAxis.ts';
import type { PlanOnShow } from './usePlanOnShow.ts';

/** The iteration at the cursor. */
const count = defineModel<number>({ required: true });
const { plan } = defineProps<{ plan: PlanOnShow; isReused?: boolean }>();

const plots = computed(() =>
  convergencePlots(plan.iterations, plotColours(), plan.run?.result.settings.passes.at(-1)?.auglag.constraint_tol),
);

const axis: SharedAxis = reactive({
  name: 'Iteration',
  describe: (place: string) => `Iteration ${place}`,
  whole: true,
  extent: computed(() => [0, Math.max(1, plan.iterations.length)] as const),
  zoom: shallowRef<Range | null>(null),
  cursor: count,
});
watch([() => plan.run?.id, () => plan.iterations.at(0)?.piece], () => (axis.zoom = null));
</script>

<template>
  <PlotGroup class="convergence" :plots="plots" :axis="axis" label="Convergence">
    <template #bar><slot name="bar" /></template>
    <template #empty>{{
      isReused
        ? 'This piece was taken from an earlier plan, because nothing that it depends on had changed.'
        : 'The warm start was kept: the optimiser took no step.'
    }}</template>
  </PlotGroup>
</template>

<style scoped>
.convergence {
  --least-plot-height: 64px;
}
</style>
