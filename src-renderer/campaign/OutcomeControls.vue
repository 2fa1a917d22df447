<script setup lang="ts">
import { computed } from 'vue';
import type { OutcomeView } from '../../src-core/presentation/plot/outcomeView.ts';
import type { CampaignRunInfo } from '../../src-core/run/Run.ts';
import { scenarioSchema } from '../../src-core/scenario/scenarioSchema.ts';
import { axisName, POSITIVE_AXES } from '../stores/bodyAxes.ts';
import NumberInput from '../ui/NumberInput.vue';
import UiButton from '../ui/UiButton.vue';
import UiSelect from '../ui/UiSelect.vue';
import { useDisplayStore } from './useDisplayStore.ts';

/** The choices are kept with `run`. */
const { view, run } = defineProps<{ view: OutcomeView; run: CampaignRunInfo }>();
const displays = useDisplayStore();

const axes = computed(() => {
  const named = Object.entries(scenarioSchema.safeParse(run.scenario).data?.spacecraft.axes ?? {});
  const plain = POSITIVE_AXES.flatMap((axis) => [axis, axis.map((part) => 0 - part) as typeof axis]);
  return [
    { label: 'of the goal', vector: undefined },
    ...named.map(([name, vector]) => ({ label: `of ${name}`, vector })),
    ...plain.map((vector) => ({ label: `of ${axisName(vector)}`, vector })),
  ];
});

/** A box that is empty, or on its way to 0.5, leaves the plot as it was. */
function keep(setting: 'thresholds' | 'binWidths', value: number | undefined): void {
  if (value !== undefined && value > 0)
    displays.change(run, { [setting]: { ...displays.of(run)[setting], [view.id]: value } });
}
</script>

<template>
  <div class="toolbar controls">
    <UiSelect
      :model-value="view.id"
      :options="view.options"
      label="Outcome"
      @update:model-value="displays.change(run, { outcome: $event })"
    />
    <UiSelect
      v-if="view.takesAxis"
      :model-value="axes.findIndex(({ vector }) => String(vector) === String(view.axis))"
      :options="axes.map(({ label }, value) => ({ label, value }))"
      label="Body axis"
      title="The angle from this body axis to the target, or to where an attitude goal would have it"
      @update:model-value="displays.change(run, { axis: axes[$event ?? 0].vector })"
    />
    <span class="labelled">
      <span class="muted">Threshold</span>
      <NumberInput
        :model-value="view.threshold"
        label="Threshold"
        :unit="view.unit"
        @update:model-value="keep('thresholds', $event)"
      />
    </span>
    <span class="labelled">
      <span class="muted">Bin width</span>
      <NumberInput
        :model-value="view.binWidth"
        label="Bin width"
        :unit="view.unit"
        @update:model-value="keep('binWidths', $event)"
      />
      <UiButton
        :disabled="view.binWidth === view.fittingWidth"
        title="Choose the bin width that spreads these runs over the plot"
        @click="keep('binWidths', view.fittingWidth)"
      >
        Fit
      </UiButton>
    </span>
    <span class="spacer" />
    <slot />
  </div>
</template>
