<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed } from 'vue';
import { formatPath, type FieldPath } from '../../../src-core/input/InputError.ts';
import type { JsonObject } from '../../../src-core/input/json.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import UiButton from '../../ui/UiButton.vue';
import SchemaForm from '../SchemaForm.vue';
import { starterValue } from '../starterValue.ts';
import { useEditorStore } from '../useEditorStore.ts';
import { useField } from '../useField.ts';
import { valueText } from '../../stores/valueText.ts';
import FieldRow from './FieldRow.vue';
import FoldingGroup from './FoldingGroup.vue';

const { path, starter } = defineProps<{
  path: FieldPath;
  startsOpen?: boolean;
  /** What it holds when it is added, if the schema cannot tell. */
  starter?: JsonObject;
}>();

const project = useProjectStore();
const editor = useEditorStore();
const { field, set } = useField(() => path);

/** Such a group, a wheel's friction for one, is either there or not; any other is there by default. */
const isOptional = computed(() => path.length > 1 && !field.value.required && field.value.fallback === undefined);

function add(): void {
  set(starter ?? starterValue(field.value.schema, '', project.document ?? {}));
  editor.openGroups.set(formatPath(path), true);
}
</script>

<template>
  <FieldRow v-if="isOptional && field.given === undefined" :path="path">
    <UiButton class="add" variant="quiet" :icon="Plus" :aria-label="`Add ${field.title}`" @click="add">Add</UiButton>
  </FieldRow>
  <FoldingGroup
    v-else
    :title="field.title"
    :path="path"
    :starts-open="startsOpen || (field.required && path.length > 2)"
    :summary="valueText(field.schema, field.given) || undefined"
  >
    <template v-if="isOptional" #actions>
      <UiButton variant="quiet" :icon="X" :label="`Remove ${field.title}`" @click="set(undefined)" />
    </template>
    <slot><SchemaForm :path="path" /></slot>
  </FoldingGroup>
</template>

<style scoped>
.add {
  justify-self: start;
  padding-left: 4px;
}
</style>
