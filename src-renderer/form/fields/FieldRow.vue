<script setup lang="ts">
import { computed } from 'vue';
import { formatPath, type FieldPath } from '../../../src-core/input/InputError.ts';
import { shownUnit } from '../../../src-core/scenario/FieldSchema.ts';
import { useEditorStore } from '../useEditorStore.ts';
import { useField } from '../useField.ts';
import DraggableLabel from './DraggableLabel.vue';
import FieldProblems from './FieldProblems.vue';
import ResetButton from './ResetButton.vue';

const { path } = defineProps<{
  path: FieldPath;
  /** Puts the control under the label, at full width. */
  stacked?: boolean;
  /** For a control with no room for the unit. */
  unitInLabel?: boolean;
  /** The fields inside it have rows, and problems, of their own. */
  shallow?: boolean;
}>();

const editor = useEditorStore();
const { field } = useField(() => path);
const unit = computed(() => shownUnit(field.value.schema).unit);
</script>

<template>
  <div
    class="field"
    :class="{ stacked, changed: field.changed }"
    :data-field="formatPath(path)"
    @focusin="editor.explained = path"
    @pointermove="editor.explained = path"
  >
    <DraggableLabel class="label" :paths="[path]" :title="`${formatPath(path)}\n${field.schema.description ?? ''}`">
      {{ field.title }}
      <span v-if="unitInLabel && unit" class="muted unit">{{ unit }}</span>
    </DraggableLabel>
    <div class="control"><slot /></div>
    <ResetButton class="reset" :path="path" />
    <div v-if="$slots.below" class="below"><slot name="below" /></div>
    <FieldProblems class="below" :path="path" :deep="!shallow" />
  </div>
</template>

<style scoped>
.field {
  display: grid;
  grid-template-columns: minmax(0, 1fr) var(--field-width) 20px;
  align-items: center;
  gap: 3px 0;
  min-height: 30px;
  padding: 2px 0;
}
.label {
  padding-right: 8px;
  line-height: 1.2;
}
.changed > .label {
  font-weight: 600;
}
.unit {
  font-size: 11px;
  font-weight: 400;
  white-space: nowrap;
}
.control {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
}
.reset {
  grid-area: 1 / 3;
}
.below,
.stacked > .control {
  grid-column: 1 / 3;
}
.stacked > .label {
  grid-column: 1 / 3;
  padding: 4px 0 1px;
}
</style>
