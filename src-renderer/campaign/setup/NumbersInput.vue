<script setup lang="ts">
import { computed, ref } from 'vue';
import { numberText, parseNumbers } from '../../ui/numberText.ts';

/** One number, or several with spaces or commas between them. Undefined while the box is empty. */
const model = defineModel<number | number[] | undefined>();
const { invalid } = defineProps<{ invalid?: boolean }>();

/** What is being typed. It outlives the focus only if it is no numbers. */
const draft = ref<string>();
const unreadable = computed(() => Boolean(draft.value?.trim()) && parseNumbers(draft.value ?? '') === null);
const shown = computed(() =>
  [model.value ?? []]
    .flat()
    .map((value) => (typeof value === 'number' ? numberText(value, 6) : String(value)))
    .join(', '),
);

function type(event: Event): void {
  draft.value = (event.target as HTMLInputElement).value;
  if (unreadable.value) return;
  const values = parseNumbers(draft.value) ?? [];
  model.value = values.length > 1 ? values : values.at(0);
}
</script>

<template>
  <input
    class="input numbers"
    autocomplete="off"
    spellcheck="false"
    :value="draft ?? shown"
    :aria-invalid="invalid || unreadable"
    :style="{ width: `${Math.min(30, Math.max(9, (draft ?? shown).length + 2))}ch` }"
    @input="type"
    @blur="unreadable || (draft = undefined)"
    @keydown.esc="draft = undefined"
  />
</template>

<style scoped>
.numbers {
  font-variant-numeric: tabular-nums;
}
</style>
