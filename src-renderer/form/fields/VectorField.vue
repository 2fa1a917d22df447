<script setup lang="ts">
import { computed } from 'vue';
import type { FieldPath } from '../../../src-core/input/InputError.ts';
import { useField } from '../useField.ts';
import FieldRow from './FieldRow.vue';
import NumberCells from './NumberCells.vue';

const { path } = defineProps<{ path: FieldPath }>();
const { field, invalid, set } = useField(() => path);

const labels = computed(() => {
  const { schema, title } = field.value;
  return (schema.prefixItems ?? []).map((_, i, all) => `${title} ${all.length === 3 ? 'xyz'[i] : i + 1}`);
});
/** Five digits and a sign do not fit in a third of the usual column. */
const isLong = computed(() => /_km(_s)?$/.test(String(path.at(-1))));
</script>

<template>
  <FieldRow :path="path" unit-in-label :stacked="isLong">
    <NumberCells
      :values="field.given"
      :fallback="field.fallback"
      :unit="field.schema.unit"
      :labels="labels"
      :digits="isLong ? 8 : undefined"
      :invalid="invalid"
      @change="set"
    />
  </FieldRow>
</template>
