<script setup lang="ts">
import { computed } from 'vue';
import type { FieldPath } from '../../../src-core/input/InputError.ts';
import { formOf, formsOf, tagOf, type FieldSchema } from '../../../src-core/scenario/FieldSchema.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import UiSelect from '../../ui/UiSelect.vue';
import { convertedOrbit } from '../convertedOrbit.ts';
import { switchedForm } from '../starterValue.ts';
import { useField } from '../useField.ts';

/** Chooses the `type` of a group. */
const { path } = defineProps<{ path: FieldPath; label: string }>();

const project = useProjectStore();
const { field, set } = useField(() => path);
const form = computed(() => formOf(field.value.schema, field.value.value));
const options = computed(() =>
  formsOf(field.value.schema)
    .filter((each) => each.editor !== 'hidden' || each === form.value)
    .map((each) => ({ value: each, label: each.title ?? String(tagOf(each)) })),
);

function choose(to?: FieldSchema): void {
  if (!to || !project.document) return;
  const { scenario } = project.checked;
  const converted = path[0] === 'orbit' && scenario ? convertedOrbit(scenario, tagOf(to)) : undefined;
  set(converted ?? switchedForm(field.value.value, form.value ?? {}, to, project.document));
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
