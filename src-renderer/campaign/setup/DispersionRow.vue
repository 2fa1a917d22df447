<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed, ref, watchEffect } from 'vue';
import { buildSampler } from '../../../src-core/campaign/buildSampler.ts';
import { InputError, type Problem } from '../../../src-core/input/InputError.ts';
import type { JsonObject } from '../../../src-core/input/json.ts';
import { Random } from '../../../src-core/math/Random.ts';
import { dispersionSchema, type DispersionType } from '../../../src-core/scenario/dispersionSchema.ts';
import type { Scenario } from '../../../src-core/scenario/scenarioSchema.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import ProblemList from '../../ui/ProblemList.vue';
import UiButton from '../../ui/UiButton.vue';
import UiCheckbox from '../../ui/UiCheckbox.vue';
import UiSelect from '../../ui/UiSelect.vue';
import { useCampaignStore } from '../useCampaignStore.ts';
import { fieldAt, FORMS, movedTo, starter, typesFor } from './dispersionForms.ts';
import DrawPreview from './DrawPreview.vue';
import NumbersInput from './NumbersInput.vue';

const PREVIEW_DRAWS = 600;

const {
  dispersion,
  index,
  nominal = undefined,
} = defineProps<{
  dispersion: JsonObject;
  index: number;
  /** The scenario without its campaign, if that is valid. */
  nominal?: Scenario;
  /** The id of the list of fields to suggest. */
  suggestions: string;
}>();
const project = useProjectStore();
const store = useCampaignStore();

const place = computed(() => ['campaign', 'dispersions', index]);
const form = computed(() => FORMS.find(({ type }) => type === dispersion.type));
const path = computed(() => String(dispersion.path ?? form.value?.defaultPath ?? ''));
const types = computed(() => {
  const fitting = typesFor(path.value, fieldAt(nominal, path.value));
  return FORMS.filter(({ type }) => fitting.includes(type) || type === dispersion.type).map(({ type, title }) => ({
    value: type,
    label: title,
  }));
});

const set = (name: string, value: unknown): void => project.setField([...place.value, name], value);
const restart = (type: DispersionType, at: string): void =>
  project.setField(place.value, { ...starter(type, at, nominal), known: dispersion.known });

/** The last path that named a field: the numbers are in that field's unit. */
const origin = ref('');
watchEffect(() => {
  if (fieldAt(nominal, path.value)) origin.value = path.value;
});

function setPath(event: Event): void {
  const text = (event.target as HTMLInputElement).value.trim();
  project.setField(place.value, movedTo(text, dispersion, origin.value, nominal));
}

const own = (problems: readonly Problem[]): Problem[] =>
  problems.filter((problem) => place.value.every((key, i) => problem.path?.[i] === key));
const inWords = ({ path: at = [], message }: Problem): Problem => {
  const parameter = form.value?.parameters.find(({ name }) => name === at[3]);
  return { message: parameter ? `${parameter.title} ${message}` : message[0].toUpperCase() + message.slice(1) };
};
const errors = computed(() => own(store.draft.errors));
const isFaulty = (name: string): boolean => errors.value.some((problem) => problem.path?.[3] === name);
const errorTexts = computed(() =>
  path.value === '' ? [{ message: 'Choose a field, or type its path.' }] : errors.value.map(inWords),
);

const preview = computed(() => {
  const settings = dispersionSchema.safeParse(dispersion).data;
  if (!settings || !nominal) return undefined;
  try {
    const sampler = buildSampler(settings, nominal);
    const random = new Random(0);
    const draws = Array.from({ length: PREVIEW_DRAWS }, () => sampler.draw(random));
    const spans = sampler.columns.map(
      (_, i) => Math.max(...draws.map((draw) => draw[i])) - Math.min(...draws.map((draw) => draw[i])),
    );
    // An orbit's first column is its size; of a vector, the component that moves most says the most.
    const shown = settings.type === 'circular_orbit' ? 2 : spans.indexOf(Math.max(...spans));
    return { column: sampler.columns[shown], values: new Float64Array(draws.map((draw) => draw[shown])) };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
});
const numbersOf = (name: string): number | number[] | undefined => dispersion[name] as number | number[] | undefined;
const choicesOf = (choices: Readonly<Record<string, string>>): { value: string; label: string }[] =>
  Object.entries(choices).map(([value, label]) => ({ value, label }));
</script>

<template>
  <div class="dispersion" role="group" :aria-label="`Dispersion ${index + 1}`">
    <div class="toolbar">
      <input
        class="input path spacer"
        :value="path"
        :list="suggestions"
        aria-label="Field"
        placeholder="Path of a field"
        spellcheck="false"
        :aria-invalid="isFaulty('path')"
        @change="setPath"
      />
      <UiSelect
        class="type"
        :model-value="form?.type"
        :options="types"
        label="Distribution"
        :title="form?.description"
        @update:model-value="$event && restart($event, path)"
      />
    </div>
    <DrawPreview v-if="preview" class="preview" v-bind="preview" />
    <UiButton
      class="remove"
      variant="quiet"
      :icon="Trash2"
      :label="`Remove dispersion ${index + 1}`"
      @click="project.setField(place, undefined)"
    />
    <div class="toolbar parameters">
      <label
        v-for="{ name, title, description, unit, choices, fallback } in form?.parameters"
        :key="`${form?.type} ${name}`"
        class="labelled"
        :title="description"
      >
        <UiSelect
          v-if="choices"
          :model-value="String(dispersion[name] ?? fallback)"
          :options="choicesOf(choices)"
          :label="title"
          @update:model-value="set(name, $event)"
        />
        <template v-else>
          <span class="muted">{{ title }}</span>
          <NumbersInput
            :model-value="numbersOf(name)"
            :label="title"
            :unit="unit"
            :placeholder="fallback ?? '–'"
            :invalid="isFaulty(name)"
            @update:model-value="set(name, $event)"
          />
          <span v-if="unit" class="muted">{{ unit }}</span>
        </template>
      </label>
      <span v-if="form?.parameters.length === 0" class="muted">{{ form.description }}</span>
      <UiCheckbox
        v-if="path.startsWith('spacecraft')"
        :model-value="dispersion.known === true"
        title="The controller and the planner are told the drawn value. Otherwise they keep the nominal one."
        @update:model-value="set('known', $event || undefined)"
      >
        Known on board
      </UiCheckbox>
    </div>
    <ProblemList class="problems" :problems="errorTexts" />
    <ProblemList
      class="problems"
      :problems="own(store.draft.warnings).map(({ message }) => ({ message }))"
      tone="warning"
    />
  </div>
</template>

<style scoped>
.dispersion {
  --control-height: 24px;
  display: grid;
  grid-template-columns: minmax(0, 1fr) 104px auto;
  align-items: start;
  gap: 6px 10px;
  padding: 9px 6px 9px 10px;
}
.path {
  font-family: var(--mono);
  font-size: 11.5px;
}
.type {
  width: 164px;
}
.preview {
  grid-area: 1 / 2 / 3;
}
.remove {
  grid-area: 1 / 3;
}
.parameters {
  grid-column: 1;
  flex-wrap: wrap;
  gap: 6px 10px;
  min-height: var(--control-height);
}
.problems {
  grid-column: 1 / -1;
}
</style>
