<script setup lang="ts">
import { computed } from 'vue';
import { formatPath, type FieldPath } from '../../../src-core/input/InputError.ts';
import { formatNumber } from '../../../src-core/math/formatQuantity.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import FieldProblems from '../../form/fields/FieldProblems.vue';
import ResetButton from '../../form/fields/ResetButton.vue';
import ValueControl from '../../form/fields/ValueControl.vue';
import { useEditorStore } from '../../form/useEditorStore.ts';
import { fullCommandCost } from './fullCommandCost.ts';

const { pass, setting } = defineProps<{
  pass: number;
  /** Its path within a pass. */ setting: FieldPath;
  title: string;
}>();

const project = useProjectStore();
const editor = useEditorStore();
const path = computed(() => ['planner', 'passes', pass, ...setting]);
const cost = computed(
  () => project.checked.scenario && fullCommandCost(project.checked.scenario, pass, String(setting.at(-1))),
);
</script>

<template>
  <td :data-field="formatPath(path)" @focusin="editor.explained = path" @pointermove="editor.explained = path">
    <div class="cell">
      <ValueControl :path="path" :label="`${title}, pass ${pass + 1}`" />
      <ResetButton :path="path" />
    </div>
    <div v-if="cost !== undefined" class="muted cost" title="What one actuator at its limit costs at each knot">
      full: {{ formatNumber(cost, 2) }}
    </div>
    <FieldProblems :path="path" />
  </td>
</template>

<style scoped>
td {
  padding: 1px 0;
  vertical-align: top;
}
.cell {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 20px;
}
.cost {
  padding-left: 7px;
  font-size: 10.5px;
}
</style>
