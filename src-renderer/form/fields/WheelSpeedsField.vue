<script setup lang="ts">
import { computed } from 'vue';
import type { FieldPath } from '../../../src-core/input/InputError.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import FieldRow from './FieldRow.vue';
import { itemsAt } from './listEdits.ts';
import NumberCells from './NumberCells.vue';
import { useField } from '../useField.ts';

const { path } = defineProps<{ path: FieldPath }>();
const project = useProjectStore();
const { field, invalid, set } = useField(() => path);
const wheels = computed(() => itemsAt(project.document, ['spacecraft', 'wheels']));
</script>

<template>
  <FieldRow v-if="wheels.length > 0 || invalid" :path="path" unit-in-label :stacked="wheels.length > 3">
    <NumberCells
      :values="field.given"
      :fallback="wheels.map(() => 0)"
      :unit="field.schema.unit"
      :labels="wheels.map((_, index) => `Speed of wheel ${index + 1}`)"
      :columns="Math.min(wheels.length, 4)"
      :invalid="invalid"
      @change="set"
    />
  </FieldRow>
</template>
