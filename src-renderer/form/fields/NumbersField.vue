<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { FieldPath } from '../../../src-core/input/InputError.ts';
import type { Json } from '../../../src-core/input/json.ts';
import { formsOf } from '../../../src-core/scenario/FieldSchema.ts';
import { sameJson } from '../../stores/sameJson.ts';
import { numberText, parseNumbers } from '../../ui/numberText.ts';
import ProblemList from '../../ui/ProblemList.vue';
import { meaningOfNothing } from '../../stores/fieldFacts.ts';
import { useField } from '../useField.ts';
import FieldRow from './FieldRow.vue';

/** A list or a table of numbers of any length, or a field that takes either one number or a list. */
const { path } = defineProps<{ path: FieldPath }>();
const { field, invalid, set } = useField(() => path);

const isTable = computed(
  () => typeof field.value.schema.items === 'object' && field.value.schema.items.type === 'array',
);
const takesOne = computed(() => formsOf(field.value.schema).some((form) => form.type === 'number'));
const draft = ref<string | null>(null);

function textOf(value: Json | undefined): string {
  if (!Array.isArray(value)) return typeof value === 'number' ? numberText(value) : String(value ?? '');
  return value.map(textOf).join(Array.isArray(value[0]) ? '\n' : '  ');
}

/** Null if the text is not numbers. */
function valueOf(text: string): Json | undefined {
  if (text.trim() === '') return undefined;
  if (isTable.value) {
    const rows = text.trim().split('\n').map(parseNumbers);
    return rows.includes(null) ? null : rows;
  }
  const numbers = parseNumbers(text);
  return numbers?.length === 1 && takesOne.value ? numbers[0] : numbers;
}

const unreadable = computed(() => draft.value !== null && valueOf(draft.value) === null);

function type(event: Event): void {
  draft.value = (event.target as HTMLInputElement).value;
  if (!unreadable.value) set(valueOf(draft.value));
}

watch(
  () => field.value.given,
  (given) => sameJson(given, valueOf(draft.value ?? '')) || (draft.value = null),
);
</script>

<template>
  <FieldRow :path="path" unit-in-label :stacked="isTable">
    <component
      :is="isTable ? 'textarea' : 'input'"
      class="input"
      spellcheck="false"
      :aria-label="field.title"
      :aria-description="field.schema.description"
      :aria-invalid="invalid || unreadable"
      :placeholder="
        textOf(field.fallback) || (isTable ? 'Paste rows from a spreadsheet' : meaningOfNothing(field.schema))
      "
      :value="draft ?? textOf(field.given)"
      @input="type"
      @blur="unreadable || (draft = null)"
    />
    <template v-if="unreadable" #below
      ><ProblemList :problems="[{ message: 'Give numbers, with spaces between them' }]"
    /></template>
  </FieldRow>
</template>
