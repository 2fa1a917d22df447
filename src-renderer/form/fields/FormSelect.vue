<script setup lang="ts">
import { computed } from 'vue';
import type { FieldPath } from '../../../src-core/input/InputError.ts';
import { formOf, formsOf, tagOf, type FieldSchema } from '../../../src-core/scenario/FieldSchema.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import UiSelect from '../../ui/UiSelect.vue';
import { switchedForm } from '../starterValue.ts';
import { switchedOrbit } from '../switchedOrbit.ts';
import { useField } from '../useField.ts';

/** Chooses the `type` of a group. */
const { path } = defineProps<{ path: FieldPath; label: string }>();

const project = useProjectStore();
const { field, set } = useField(() => path);
const form = computed(() => formOf(field.value.schema, field.value.value));
const options = computed(() => [
  ...(field.value.required || field.value.fallback !== undefined ? [] : [{ value: undefined, label: 'None' }]),
  ...formsOf(field.value.schema)
    .filter((each) => each.editor !== 'hidden' || each === form.value)
    .map((each) => ({ value: each, label: each.title ?? String(tagOf(each)) })),
]);

async function choose(to?: FieldSchema): Promise<void> {
  if (!to || !project.document) return set(undefined);
  const switched =
    path[0] === 'orbit'
      ? await switchedOrbit(project.document, to)
      : switchedForm(field.value.value, form.value ?? {}, to, project.document);
  if (switched !== undefined) set(switched);
}
</script>

<template>
  <UiSelect
    :label="label"
    :title="form?.description"
    :options="options"
    :model-value="form"
    @update:model-value="choose"
  />
</template>
