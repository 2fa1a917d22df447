<script setup lang="ts">
import { computed } from 'vue';
import type { FieldPath } from '../../../src-core/input/InputError.ts';
import { useField } from '../useField.ts';
import FieldRow from './FieldRow.vue';
import NumberCells from './NumberCells.vue';

const { path } = defineProps<{ path: FieldPath }>();
const { field, invalid, set } = useField(() => path);

const labels = computed(() =>
  [...'xyz'].flatMap((row) => [...'xyz'].map((column) => `${field.value.title} ${row}${column}`)),
);

/** Every matrix here is an inertia, so a typed product is mirrored. A pasted matrix is taken as it is. */
function change(cells: number[], typed?: number): void {
  if (typed !== undefined) cells[3 * (typed % 3) + Math.floor(typed / 3)] = cells[typed];
  set([cells.slice(0, 3), cells.slice(3, 6), cells.slice(6)]);
}
</script>

<template>
  <FieldRow :path="path" unit-in-label stacked>
    <NumberCells
      :values="field.given"
      :unit="field.schema.unit"
      :labels="labels"
      :columns="3"
      :digits="6"
      :invalid="invalid"
      @change="change"
    />
  </FieldRow>
</template>
