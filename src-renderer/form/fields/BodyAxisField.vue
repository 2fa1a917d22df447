<script setup lang="ts">
import { computed, ref } from 'vue';
import type { FieldPath } from '../../../src-core/input/InputError.ts';
import type { Json } from '../../../src-core/input/json.ts';
import { sameJson } from '../../../src-core/input/sameJson.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import UiSelect from '../../ui/UiSelect.vue';
import { axisName, namedAxes } from '../../stores/bodyAxes.ts';
import { useField } from '../useField.ts';
import { valueText } from '../../stores/valueText.ts';
import FieldRow from './FieldRow.vue';
import NumberCells from './NumberCells.vue';

const { path } = defineProps<{ path: FieldPath }>();
const project = useProjectStore();
const { field, invalid, set } = useField(() => path);

const PRINCIPAL = [0, 1, 2].flatMap((axis) => [1, -1].map((sign) => [0, 1, 2].map((i) => (i === axis ? sign : 0))));

/** Stays on while a vector is typed, even if it passes through a principal axis. */
const isTyped = ref(false);
/** Null stands for any other vector. */
const options = computed<{ value: Json; label: string }[]>(() => [
  ...Object.entries(namedAxes(project.document)).map(([name, axis]) => ({
    value: name,
    label: `${name} (${valueText({}, axis)})`,
  })),
  ...PRINCIPAL.map((value) => ({ value, label: `Body ${axisName(value)}` })),
  { value: null, label: 'Another vector…' },
]);
const chosen = computed(() => {
  const { value } = field.value;
  if (!Array.isArray(value)) return value;
  return (!isTyped.value && PRINCIPAL.find((axis) => sameJson(axis, value))) || null;
});

function choose(value?: Json): void {
  const before = field.value.value;
  isTyped.value = value === null;
  set(value ?? (typeof before === 'string' ? namedAxes(project.document)[before] : before) ?? [0, 0, 1]);
}

function type(cells: number[]): void {
  isTyped.value = true;
  set(cells);
}
</script>

<template>
  <FieldRow :path="path">
    <UiSelect
      :label="field.title"
      :options="options"
      :model-value="chosen"
      :placeholder="typeof chosen === 'string' ? chosen : field.schema.ifLeftOut"
      :aria-invalid="invalid"
      @update:model-value="choose"
    />
    <template v-if="chosen === null" #below>
      <NumberCells
        :values="field.value"
        :labels="[...'xyz'].map((axis) => `${field.title} ${axis}`)"
        :invalid="invalid"
        @change="type"
      />
    </template>
  </FieldRow>
</template>
