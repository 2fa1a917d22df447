<script setup lang="ts">
import { computed, ref } from 'vue';
import { numberText, parseNumbers } from '../../ui/numberText.ts';

/** One number, or several with spaces or commas between them. Undefined while the box is empty. */
const model = defineModel<number | number[] | undefined>();
const { invalid } = defineProps<{ invalid?: boolean }>();

/** What is being typed. It outlives the focus only if it is no numbers. */
const draft = ref<string>();
const focused = ref(false);
const unreadable = computed(() => Boolean(draft.value?.trim()) && parseNumbers(draft.value ?? '') === null);
const shown = computed(() =>
  [model.value ?? []]
    .flat()
    .map((value) => (typeof value === 'number' ? numberText(value, focused.value ? 12 : 4) : String(value)))
    .join(', '),
);

function type(event: Event): void {
  draft.value = (event.target as HTMLInputElement).value;
  if (unreadable.value) return;
  const values = parseNumbers(draft.value) ?? [];
  model.value = values.length > 1 ? values : values.at(0);
}

/** Every digit comes back for editing, so that changing one number does not round its neighbours. */
function enter(event: FocusEvent): void {
  const input = event.target as HTMLInputElement;
  focused.value = true;
  if (draft.value !== undefined || input.value === shown.value) return;
  input.value = shown.value;
  input.select();
}

function leave(): void {
  focused.value = false;
  if (!unreadable.value) draft.value = undefined;
}
</script>

<template>
  <input
    class="input numbers"
    autocomplete="off"
    spellcheck="false"
    :value="draft ?? shown"
    :aria-invalid="invalid || unreadable"
    :style="{ width: `${Math.min(30, Math.max(7.5, (draft ?? shown).length + 2))}ch` }"
    @input="type"
    @focus="enter"
    @blur="leave"
    @keydown.esc="draft = undefined"
  />
</template>

<style scoped>
.numbers {
  font-variant-numeric: tabular-nums;
}
</style>
