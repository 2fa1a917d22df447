<script setup lang="ts">
import { computed, ref } from 'vue';
import { numberText } from '../../ui/numberText.ts';
import { readQuantities } from '../../ui/readQuantity.ts';
import { useDraft, type Reading } from '../../ui/useDraft.ts';

type Numbers = number | number[] | undefined;

/** One number, or several with spaces or commas between them. Undefined while the box is empty. */
const model = defineModel<Numbers>();
const { label, unit, invalid } = defineProps<{ label: string; unit?: string; invalid?: boolean }>();

function read(typed: string): Reading<Numbers> {
  if (typed.trim() === '') return { value: undefined };
  const reading = readQuantities(typed, { unit });
  return 'fault' in reading ? reading : { value: reading.value.length > 1 ? reading.value : reading.value.at(0) };
}

const { text, fault, type, finish, discard } = useDraft({
  label: () => label,
  read,
  stored: () => model.value,
  store: (value) => (model.value = value),
  isField: () => true,
});
const focused = ref(false);
const shown = computed(() =>
  [model.value ?? []]
    .flat()
    .map((value) => (typeof value === 'number' ? numberText(value, focused.value ? 12 : 4) : String(value)))
    .join(', '),
);

/** Every digit comes back for editing, so that changing one number does not round its neighbours. */
function enter(event: FocusEvent): void {
  const input = event.target as HTMLInputElement;
  focused.value = true;
  if (text.value !== undefined || input.value === shown.value) return;
  input.value = shown.value;
  input.select();
}

function leave(): void {
  focused.value = false;
  finish();
}
</script>

<template>
  <input
    class="input numbers"
    autocomplete="off"
    spellcheck="false"
    :aria-label="label"
    :value="text ?? shown"
    :aria-invalid="invalid || Boolean(fault)"
    :title="fault"
    :style="{ width: `${Math.min(30, Math.max(7.5, (text ?? shown).length + 2))}ch` }"
    @input="type"
    @focus="enter"
    @blur="leave"
    @keydown.esc="discard"
  />
</template>

<style scoped>
.numbers {
  font-variant-numeric: tabular-nums;
}
</style>
