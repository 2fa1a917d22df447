<script setup lang="ts">
import {
  describeUndetermined,
  ESTIMATE_HEADINGS,
  estimateRows,
  identificationHeadline,
} from '../../src-core/identification/describeIdentification.ts';
import type { Identification } from '../../src-core/identification/Identification.ts';
import { DEGREE } from '../../src-core/math/units.ts';
import ProblemList from '../ui/ProblemList.vue';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import PreviewPlot from './PreviewPlot.vue';
import { previewOf } from './previews.ts';

export type IdentifyAnswer = 'fit' | 'uncertainty';

const { fit } = defineProps<{ fit: Identification; name: string; into: string }>();
const emit = defineEmits<{ close: [answer?: IdentifyAnswer] }>();

const rows = estimateRows(fit);
const undetermined = describeUndetermined(fit);
const changesScenario = fit.estimates.some(({ path, status }) => path && status === 'fitted');
const { t, flown, before, after } = fit.rates;
const previews = [...'xyz'].map((axis, k) =>
  previewOf(
    `Body rate about ${axis} (°/s)`,
    t,
    ['flown', 'model before', 'fitted model'],
    (row, line) => [flown, before, after][line][3 * row + k] / DEGREE,
  ),
);
const isNumber = (column: number): boolean => column >= 1 && column <= 3;
</script>

<template>
  <UiDialog title="Identify the model" :description="`${into} · from ${name}`" :width="700" @close="emit('close')">
    <div class="parts" tabindex="0">
      <p class="headline" role="status">{{ identificationHeadline(fit) }}</p>
      <ProblemList :problems="fit.warnings" tone="warning" />
      <table v-if="rows.length > 0" class="data-table" aria-label="Fitted values">
        <thead>
          <tr>
            <th v-for="(heading, i) in ESTIMATE_HEADINGS" :key="i" :class="{ number: isNumber(i) }">{{ heading }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="row in rows" :key="row[0]">
            <td v-for="(cell, i) in row" :key="i" :class="{ number: isNumber(i) }">{{ cell }}</td>
          </tr>
        </tbody>
      </table>
      <section v-if="undetermined.length > 0" aria-label="Not determined">
        <h3>Not determined by this telemetry, and left as it was</h3>
        <p v-for="sentence in undetermined" :key="sentence" class="muted">{{ sentence }}</p>
      </section>
      <PreviewPlot v-for="preview in previews" :key="preview.title" :preview="preview" />
    </div>
    <template #actions>
      <UiButton @click="emit('close')">Close</UiButton>
      <UiButton :disabled="!changesScenario" @click="emit('close', 'uncertainty')"
        >Apply, and disperse in the campaign</UiButton
      >
      <UiButton variant="primary" :disabled="!changesScenario" @click="emit('close', 'fit')"
        >Apply to the scenario</UiButton
      >
    </template>
  </UiDialog>
</template>

<style scoped>
.parts {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 10px;
  outline: none;
}
.headline,
h3 {
  margin: 0;
  font-size: inherit;
  font-weight: 600;
}
</style>
