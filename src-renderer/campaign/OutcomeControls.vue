<script setup lang="ts">
import NumberInput from '../ui/NumberInput.vue';
import UiButton from '../ui/UiButton.vue';
import UiSelect from '../ui/UiSelect.vue';
import { useOutcomeStore, type OutcomeView } from './useOutcomeStore.ts';

const { view } = defineProps<{ view: OutcomeView }>();
const outcomes = useOutcomeStore();

/** A box that is empty, or on its way to 0.5, leaves the plot as it was. */
function keep(settings: typeof outcomes.binWidths, value: number | undefined): void {
  if (value !== undefined && value > 0) settings[view.id] = value;
}
</script>

<template>
  <div class="toolbar controls">
    <UiSelect
      :model-value="view.id"
      :options="view.options"
      label="Outcome"
      @update:model-value="outcomes.picked = $event"
    />
    <span class="labelled">
      <span class="muted">Threshold</span>
      <NumberInput
        :model-value="view.threshold"
        label="Threshold"
        :unit="view.unit"
        @update:model-value="keep(outcomes.thresholds, $event)"
      />
    </span>
    <span class="labelled">
      <span class="muted">Bin width</span>
      <NumberInput
        :model-value="view.binWidth"
        label="Bin width"
        :unit="view.unit"
        @update:model-value="keep(outcomes.binWidths, $event)"
      />
      <UiButton
        :disabled="view.binWidth === view.fittingWidth"
        title="Choose the bin width that spreads these runs over the plot"
        @click="keep(outcomes.binWidths, view.fittingWidth)"
      >
        Fit
      </UiButton>
    </span>
    <span class="spacer" />
    <slot />
  </div>
</template>
