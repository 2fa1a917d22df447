<script setup lang="ts">
import { ChevronDown, ChevronUp } from '@lucide/vue';
import { computed, ref, useId, useTemplateRef } from 'vue';
import { numberText, stepNumber } from './numberText.ts';
import { readQuantity, type QuantityKind } from './readQuantity.ts';
import { useDraft, type Reading } from './useDraft.ts';

defineOptions({ inheritAttrs: false });

/** Undefined while the box is empty. */
const model = defineModel<number | undefined>();
const props = defineProps<{
  label: string;
  /** Shown in the box. A value that is typed with another unit is converted to it. */
  unit?: string;
  /** The unit is shown elsewhere. */
  hidesUnit?: boolean;
  hemispheres?: QuantityKind['hemispheres'];
  /** An empty box counts as bad text. */
  required?: boolean;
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
const input = useTemplateRef('input');

function read(text: string): Reading<number | undefined> {
  if (text.trim() !== '') return readQuantity(text, props);
  return props.required ? { fault: 'Give a number' } : { value: undefined };
}

const draft = useDraft({
  label: () => props.label,
  read,
  stored: () => model.value,
  store: (value) => (model.value = value),
  fallback: () => props.fallback,
  isField: () => Boolean(input.value?.closest('[data-field]')),
});
/** `1e-` is on its way to being a number, and gets no complaint while it is typed. */
const complaint = computed(() =>
  focused.value && /^[+−-]?\d*[.,]?\d*(e[+-]?)?$/i.test(draft.text.value ?? '') ? undefined : draft.fault.value,
);
const text = computed(
  () =>
    draft.text.value ??
    (model.value === undefined ? '' : numberText(model.value, focused.value ? 12 : props.digits, props)),
);

function step(direction: 1 | -1): void {
  draft.discard();
  model.value = stepNumber(model.value ?? props.fallback ?? 0, direction, props);
}

function enter(event: FocusEvent): void {
  const box = event.target as HTMLInputElement;
  const wasSelected = box.selectionStart === 0 && box.selectionEnd === box.value.length;
  focused.value = true;
  if (box.value === text.value) return;
  // Showing every digit must not undo the selection that Tab made.
  box.value = text.value;
  if (wasSelected) box.select();
}

function leave(): void {
  focused.value = false;
  draft.finish();
}
</script>

<template>
  <span class="number-input" :class="$attrs.class" :style="$attrs.style as string">
    <span class="input box" :aria-invalid="invalid || complaint ? true : undefined" :class="{ disabled }">
      <input
        ref="input"
        v-bind="{ ...$attrs, class: undefined, style: undefined }"
        type="text"
        autocomplete="off"
        spellcheck="false"
        :value="text"
        :disabled="disabled"
        :placeholder="fallback === undefined ? placeholder : numberText(fallback, digits ?? 6)"
        :aria-label="label"
        :aria-invalid="invalid || Boolean(complaint)"
        :aria-errormessage="complaint ? messageId : undefined"
        @input="draft.type"
        @focus="enter"
        @blur="leave"
        @keydown.up.prevent="step(1)"
        @keydown.down.prevent="step(-1)"
        @keydown.enter="draft.finish"
        @keydown.esc="draft.discard"
      />
      <span v-if="unit && !hidesUnit" class="unit">{{ unit }}</span>
      <span v-if="decades && !disabled" class="steppers" aria-hidden="true">
        <span title="× 10 (↑)" @mousedown.prevent @click="step(1)"><ChevronUp :size="11" /></span>
        <span title="÷ 10 (↓)" @mousedown.prevent @click="step(-1)"><ChevronDown :size="11" /></span>
      </span>
    </span>
    <span v-if="complaint" :id="messageId" class="complaint" role="alert">{{ complaint }}</span>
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
