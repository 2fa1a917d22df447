<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { FieldPath } from '../../../src-core/input/InputError.ts';
import { valueAt, type Json } from '../../../src-core/input/json.ts';
import { shownUnit } from '../../../src-core/scenario/FieldSchema.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import NumberInput from '../../ui/NumberInput.vue';
import { numberText } from '../../ui/numberText.ts';
import UiCheckbox from '../../ui/UiCheckbox.vue';
import UiSelect from '../../ui/UiSelect.vue';
import { useField } from '../useField.ts';

const { path, label } = defineProps<{
  path: FieldPath;
  /** Its name, if the field's title is not enough. */ label?: string;
}>();

const HEMISPHERES: Readonly<Record<string, 'NS' | 'EW'>> = { latitude_deg: 'NS', dec_deg: 'NS', longitude_deg: 'EW' };

const project = useProjectStore();
const { field, invalid, set } = useField(() => path);
const schema = computed(() => field.value.schema);
const unit = computed(() => shownUnit(schema.value));
const named = computed(() => ({ label: label ?? field.value.title, 'aria-description': schema.value.description }));

/** Values with no label are other spellings, and are offered only if the file uses one. */
const options = computed(() => {
  const { enum: values = [], choices } = schema.value;
  return values
    .filter((value) => !choices || String(value) in choices || value === field.value.value)
    .map((value) => ({ value, label: choices?.[String(value)] ?? String(value) }));
});

/** A switch with no default is neither on nor off while it is left out, and a tick box could not say so. */
const SWITCH_OPTIONS: { value: Json | undefined; label: string }[] = [
  { value: undefined, label: 'Automatic' },
  { value: true, label: 'On' },
  { value: false, label: 'Off' },
];

const shown = (value: unknown): number | undefined => (typeof value === 'number' ? value / unit.value.size : undefined);

/** What an empty box means. For a gain, that is the value that the simulation on show was tuned to. */
const placeholder = computed(() => {
  const run = project.loadedRun;
  const tuned = run?.kind === 'simulation' && !project.isOutOfDate(run) ? { simulation: run.result.settings } : {};
  const value = shown(valueAt(tuned, path));
  if (field.value.required) return '';
  if (value !== undefined) return `auto: ${numberText(value, 3)}`;
  return schema.value.ifLeftOut ?? 'none';
});

function choose(value: Json | undefined): void {
  set(value === field.value.fallback && !field.value.required ? undefined : value);
}

/** Radians do not always survive the way through degrees, so a value that is put back is taken from here. */
const givenAtFocus = shallowRef<Json>();

function setNumber(value?: number): void {
  if (value === undefined) set(undefined);
  else set(value === shown(givenAtFocus.value) ? givenAtFocus.value : value * unit.value.size);
}

function setText(event: Event): void {
  const text = (event.target as HTMLInputElement).value;
  if (text === '') set(undefined);
  else set(schema.value.editor === 'lines' ? text.split('\n') : text);
}

function dropBlankLines(): void {
  const { given } = field.value;
  if (Array.isArray(given)) set(given.filter((line) => String(line).trim() !== ''));
}

/** Pasted lines come with blank ones around them. */
function pasteLines(event: ClipboardEvent): void {
  const lines = (event.clipboardData?.getData('text/plain') ?? '').split(/\r?\n/).filter((line) => line.trim() !== '');
  if (schema.value.editor !== 'lines' || lines.length < 2) return;
  event.preventDefault();
  set(lines);
}
</script>

<template>
  <UiSelect
    v-if="schema.type === 'boolean' && field.fallback === undefined && !field.required"
    v-bind="named"
    :options="SWITCH_OPTIONS"
    :model-value="field.given"
    @update:model-value="set"
  />
  <UiCheckbox
    v-else-if="schema.type === 'boolean'"
    v-bind="named"
    :model-value="field.value === true"
    @update:model-value="choose"
  />
  <UiSelect
    v-else-if="schema.enum"
    v-bind="named"
    :options="options"
    :model-value="field.value"
    :aria-invalid="invalid"
    @update:model-value="choose"
  />
  <NumberInput
    v-else-if="schema.type === 'number' || schema.type === 'integer'"
    v-bind="named"
    :model-value="shown(field.given)"
    :fallback="shown(field.fallback)"
    :placeholder="placeholder"
    :unit="unit.unit"
    :hemispheres="HEMISPHERES[String(path.at(-1))]"
    :required="field.required"
    :digits="schema.type === 'integer' ? undefined : schema.decades || path[1] === 'passes' ? 4 : 8"
    :decades="schema.decades"
    :integer="schema.type === 'integer'"
    :invalid="invalid"
    @focus="givenAtFocus = field.given"
    @update:model-value="setNumber"
  />
  <component
    :is="schema.editor === 'lines' || path[0] === 'description' ? 'textarea' : 'input'"
    v-else
    class="input"
    :class="schema.editor"
    :rows="schema.editor === 'lines' || path[0] === 'description' ? 4 : undefined"
    spellcheck="false"
    :aria-label="named.label"
    :aria-description="schema.description"
    :aria-invalid="invalid"
    :placeholder="String(field.fallback ?? placeholder)"
    :value="Array.isArray(field.given) ? field.given.join('\n') : (field.given ?? '')"
    @input="setText"
    @paste="pasteLines"
    @blur="dropBlankLines"
  />
</template>

<style scoped>
.lines {
  font: 11px/1.5 var(--mono);
  white-space: pre;
}
.time {
  font-variant-numeric: tabular-nums;
}
</style>
