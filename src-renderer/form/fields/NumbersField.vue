<script setup lang="ts">
import { computed } from 'vue';
import type { FieldPath } from '../../../src-core/input/InputError.ts';
import type { Json } from '../../../src-core/input/json.ts';
import { formsOf } from '../../../src-core/scenario/FieldSchema.ts';
import { numberText } from '../../ui/numberText.ts';
import { readQuantities } from '../../ui/readQuantity.ts';
import ProblemList from '../../ui/ProblemList.vue';
import { useDraft, type Reading } from '../../ui/useDraft.ts';
import { useField } from '../useField.ts';
import FieldRow from './FieldRow.vue';

/** A list or a table of numbers of any length, or a field that takes either one number or a list. */
const { path } = defineProps<{ path: FieldPath }>();
const { field, invalid, set } = useField(() => path);

const isTable = computed(
  () => typeof field.value.schema.items === 'object' && field.value.schema.items.type === 'array',
);
const takesOne = computed(() => formsOf(field.value.schema).some((form) => form.type === 'number'));

function textOf(value: Json | undefined): string {
  if (!Array.isArray(value)) return typeof value === 'number' ? numberText(value) : String(value ?? '');
  return value.map(textOf).join(Array.isArray(value[0]) ? '\n' : '  ');
}

function read(typed: string): Reading<Json | undefined> {
  if (typed.trim() === '') return { value: undefined };
  const rows: number[][] = [];
  for (const line of isTable.value ? typed.trim().split('\n') : [typed]) {
    const reading = readQuantities(line, { unit: field.value.schema.unit });
    if ('fault' in reading) return reading;
    rows.push(reading.value);
  }
  if (isTable.value) return { value: rows };
  return { value: rows[0].length === 1 && takesOne.value ? rows[0][0] : rows[0] };
}

const { text, fault, type, finish, discard } = useDraft({
  label: () => field.value.title,
  read,
  stored: () => field.value.given,
  store: set,
  isField: () => true,
});
</script>

<template>
  <FieldRow :path="path" unit-in-label :stacked="isTable">
    <component
      :is="isTable ? 'textarea' : 'input'"
      class="input"
      spellcheck="false"
      :aria-label="field.title"
      :aria-description="field.schema.description"
      :aria-invalid="invalid || Boolean(fault)"
      :placeholder="
        textOf(field.fallback) || (isTable ? 'Paste rows from a spreadsheet' : (field.schema.ifLeftOut ?? 'none'))
      "
      :value="text ?? textOf(field.given)"
      @input="type"
      @blur="finish"
      @keydown.esc="discard"
    />
    <template v-if="fault" #below><ProblemList :problems="[{ message: fault }]" /></template>
  </FieldRow>
</template>
