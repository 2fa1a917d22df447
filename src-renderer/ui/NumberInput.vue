<script setup lang="ts">
import { ChevronDown, ChevronUp } from '@lucide/vue';
import { computed, ref, useId, watch } from 'vue';
import { numberText, parseNumber, stepNumber } from './numberText.ts';

defineOptions({ inheritAttrs: false });

/** Undefined while the box is empty. */
const model = defineModel<number | undefined>();
const props = defineProps<{
  label: string;
  unit?: string;
  /** Steps by factors of ten. */
  decades?: boolean;
  integer?: boolean;
  placeholder?: string;
  /** What an empty box stands for: shown greyed, and stepped from. */
  fallback?: number;
  /** Significant digits shown until the box has the focus. */
  digits?: number;
  invalid?: boolean;
  disabled?: boolean;
}>();

const messageId = useId();
const focused = ref(false);
/** What is being typed. It outlives the focus only if it is no number. */
const draft = ref<string | null>(null);
const unreadable = computed(
  () => draft.value !== null && draft.value.trim() !== '' && parseNumber(draft.value) === null,
);
/** `1e-` is on its way to being a number, and is not scolded while it is typed. */
const complaint = computed(
  () => unreadable.value && !(focused.value && /^[+−-]?\d*[.,]?\d*(e[+-]?)?$/i.test(draft.value ?? '')),
);
const text = computed(
  () =>
    draft.value ?? (model.value === undefined ? '' : numberText(model.value, focused.value ? 12 : props.digits, props)),
);

let typed: number | undefined;
watch(model, (value) => {
  const isEcho =
    value === typed || (value !== undefined && typed !== undefined && numberText(value) === numberText(typed));
  if (!isEcho) draft.value = null;
});

function type(event: Event): void {
  draft.value = (event.target as HTMLInputElement).value;
  if (unreadable.value) return;
  typed = parseNumber(draft.value) ?? undefined;
  model.value = typed;
}

function step(direction: 1 | -1): void {
  draft.value = null;
  model.value = stepNumber(model.value ?? props.fallback ?? 0, direction, props);
}

function enter(event: FocusEvent): void {
  const input = event.target as HTMLInputElement;
  const wasSelected = input.selectionStart === 0 && input.selectionEnd === input.value.length;
  focused.value = true;
  if (input.value === text.value) return;
  // Showing every digit must not undo the selection that Tab made.
  input.value = text.value;
  if (wasSelected) input.select();
}

function leave(): void {
  focused.value = false;
  if (!unreadable.value) draft.value = null;
}
</script>

<template>
  <span class="number-input" :class="$attrs.class" :style="$attrs.style as string">
    <span class="input box" :aria-invalid="invalid || complaint ? true : undefined" :class="{ disabled }">
      <input
        v-bind="{ ...$attrs, class: undefined, style: undefined }"
        type="text"
        inputmode="decimal"
        autocomplete="off"
        spellcheck="false"
        :value="text"
        :disabled="disabled"
        :placeholder="fallback === undefined ? placeholder : numberText(fallback, digits ?? 6)"
        :aria-label="label"
        :aria-invalid="invalid || complaint"
        :aria-errormessage="complaint ? messageId : undefined"
        @input="type"
        @focus="enter"
        @blur="leave"
        @keydown.up.prevent="step(1)"
        @keydown.down.prevent="step(-1)"
        @keydown.esc="draft = null"
      />
      <span v-if="unit" class="unit">{{ unit }}</span>
      <span v-if="decades && !disabled" class="steppers" aria-hidden="true">
        <span title="× 10 (↑)" @mousedown.prevent @click="step(1)"><ChevronUp :size="11" /></span>
        <span title="÷ 10 (↓)" @mousedown.prevent @click="step(-1)"><ChevronDown :size="11" /></span>
      </span>
    </span>
    <span v-if="complaint" :id="messageId" class="complaint" role="alert">Not a number</span>
  </span>
</template>

<style scoped>
.number-input {
  display: inline-flex;
  flex-direction: column;
  min-width: 0;
}
.box {
  display: flex;
  align-items: center;
  gap: 4px;
  padding: 0;
}
.box:focus-within {
  outline: 2px solid var(--accent);
  outline-offset: -1px;
}
.box[aria-invalid]:focus-within {
  outline-color: var(--bad);
}
.disabled {
  opacity: 0.55;
}
input {
  flex: 1;
  width: 64px;
  min-width: 0;
  height: 100%;
  padding: 0 0 0 6px;
  border: 0;
  outline: none;
  background: none;
  font-variant-numeric: tabular-nums;
  text-overflow: ellipsis;
}
input::placeholder {
  color: var(--muted);
  opacity: 1;
}
.unit {
  padding-right: 6px;
  color: var(--muted);
  font-size: 11px;
  white-space: nowrap;
}
.steppers {
  display: grid;
  align-self: stretch;
  color: var(--muted);
  cursor: pointer;
}
.steppers > span {
  display: grid;
  place-items: center;
  width: 15px;
  border-radius: 3px;
}
.steppers > span:hover {
  background: var(--raised);
  color: var(--text);
}
.complaint {
  color: var(--bad);
  font-size: 11.5px;
}
</style>
