<script setup lang="ts">
import { computed, ref } from 'vue';
import { InputError } from '../../src-core/input/InputError.ts';
import { formatNumber, formatQuantity } from '../../src-core/math/formatQuantity.ts';
import { inertiaOf, type MassProperties, type ProductSign } from '../../src-core/readers/readMassProperties.ts';
import { CHOICES } from '../../src-core/readers/tables/choices.ts';
import ProblemList from '../ui/ProblemList.vue';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiSelect from '../ui/UiSelect.vue';

const { report } = defineProps<{ name: string; report: MassProperties; into: string }>();
const emit = defineEmits<{ close: [products?: ProductSign] }>();

const options = Object.entries(CHOICES.products.values).map(([value, label]) => ({
  value: value as ProductSign,
  label,
}));
const products = ref(report.products);
const result = computed(() => {
  try {
    return { inertia: inertiaOf(report, products.value), problems: [] };
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems };
    throw error;
  }
});
</script>

<template>
  <UiDialog
    title="Import mass properties"
    :description="`${name} · in ${report.unit} · into ${into}`"
    @close="emit('close')"
  >
    <div class="parts">
      <label class="toolbar">
        {{ CHOICES.products.label }}
        <UiSelect v-model="products" :label="CHOICES.products.label" :options="options" />
      </label>
      <table v-if="result.inertia" class="data-table" aria-label="Inertia tensor">
        <thead>
          <tr>
            <th>Tensor (kg·m²)</th>
            <th v-for="axis in 'xyz'" :key="axis" class="number">{{ axis }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, i) in result.inertia" :key="i">
            <td>{{ 'xyz'[i] }}</td>
            <td v-for="(value, j) in row" :key="j" class="number">{{ formatNumber(value, 6) }}</td>
          </tr>
        </tbody>
      </table>
      <ProblemList :problems="result.problems" />
      <p class="muted">
        <template v-if="report.mass">The mass is {{ formatQuantity(report.mass, 'kg', 4) }}.</template>
        The report's axes are taken as the body axes.
      </p>
    </div>
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" :disabled="!result.inertia" @click="emit('close', products)">Import</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.parts {
  display: grid;
  gap: 10px;
}
</style>
