<script setup lang="ts">
import { computed, reactive, ref, watch } from 'vue';
import { InputError, type Problem } from '../../src-core/input/InputError.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import { parseScenario } from '../../src-core/scenario/checkScenario.ts';
import type { Scenario } from '../../src-core/scenario/scenarioSchema.ts';
import { withAutomaticPasses } from '../editor/planner/withAutomaticPasses.ts';
import { SCENARIO_SCHEMA } from '../stores/scenarioSchema.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { badTexts } from '../ui/badText.ts';
import NumberInput from '../ui/NumberInput.vue';
import { numberText } from '../ui/numberText.ts';
import ProblemList from '../ui/ProblemList.vue';
import SegmentedControl from '../ui/SegmentedControl.vue';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import SettingList from './SettingList.vue';
import { readyForSweep, sweepableSettings } from './sweepableSettings.ts';
import { listedValues, rangeValues } from './sweepValues.ts';
import { useCompareStore } from './useCompareStore.ts';

const { scenarioId, document, scenario } = defineProps<{
  scenarioId: number;
  document: JsonObject;
  scenario: Scenario;
}>();
const emit = defineEmits<{ close: [] }>();

const KINDS = [
  { value: 'plan', label: 'Plan' },
  { value: 'simulation', label: 'Simulate' },
] as const;
const SPACINGS = [
  { value: 'log', label: 'Log range' },
  { value: 'even', label: 'Even range' },
  { value: 'list', label: 'List' },
] as const;

const project = useProjectStore();
const compare = useCompareStore();

// Automatic passes are offered too, as "Customise" would write them out.
const automatic = scenario.planner.passes.length === 0;
const customised = automatic ? withAutomaticPasses(document, scenario) : document;
const full = parseScenario(customised).scenario;

const kind = ref<'plan' | 'simulation'>(project.run?.kind === 'simulation' ? 'simulation' : 'plan');
const settings = computed(() => sweepableSettings(SCENARIO_SCHEMA, full, kind.value));
const path = ref<string>();
const setting = computed(() => settings.value.find(({ text }) => text === path.value));
const ofPass = computed(() => setting.value?.path[1] === 'passes');

const spacing = ref<'log' | 'even' | 'list'>('log');
const range = reactive<{ from?: number; to?: number; count?: number }>({ count: 5 });
const list = ref('');

// A first offer, about the value that it has now.
watch(setting, (chosen) => {
  if (!chosen) return;
  const { value, whole, schema } = chosen;
  const wide = schema?.decades ?? !value;
  const factors = wide ? [0.01, 100] : [0.5, 1.5];
  const [from, to] = factors.map((factor) => Number(((value || 1) * factor).toPrecision(3)));
  const most = (schema?.maximum ?? Infinity) / chosen.size;
  spacing.value = wide ? 'log' : 'even';
  Object.assign(range, { from: whole ? Math.ceil(from) : from, to: Math.min(most, whole ? Math.ceil(to) : to) });
  list.value = value === undefined ? '' : numberText(value, 6);
});

const problemsIn = (error: unknown): readonly Problem[] => {
  if (error instanceof InputError) return error.problems;
  throw error;
};

const draft = computed((): { values: number[]; problems: readonly Problem[] } => {
  if (!setting.value) return { values: [], problems: [] };
  const { whole, unit } = setting.value;
  try {
    const values =
      spacing.value === 'list'
        ? listedValues(list.value, whole, unit)
        : rangeValues(range, spacing.value === 'log', whole);
    return { values, problems: [] };
  } catch (error) {
    return { values: [], problems: problemsIn(error) };
  }
});
const refusal = ref<readonly Problem[]>([]);
watch(draft, () => (refusal.value = []));

const starting = ref(false);
async function start(): Promise<void> {
  if (!setting.value || draft.value.values.length === 0 || starting.value) return;
  const { size, text } = setting.value;
  const ready = readyForSweep(ofPass.value ? customised : document, full, setting.value.path);
  starting.value = true;
  project.setDocument(ready);
  try {
    await compare.sweep({
      scenarioId,
      kind: kind.value,
      path: text,
      values: draft.value.values.map((value) => value * size),
    });
    emit('close');
  } catch (error) {
    if (ready !== document) project.undo();
    refusal.value = problemsIn(error);
  } finally {
    starting.value = false;
  }
}
</script>

<template>
  <UiDialog
    title="Sweep a setting"
    description="Runs the scenario once for each value, and keeps every run."
    :width="600"
    @close="emit('close')"
  >
    <div class="form">
      <SettingList v-model="path" :settings="settings" />
      <div class="toolbar row">
        <SegmentedControl v-model="spacing" :options="SPACINGS" label="Values" />
        <input
          v-if="spacing === 'list'"
          v-model="list"
          class="input spacer"
          aria-label="List of values"
          placeholder="0.1 0.5 2"
          @keydown.enter="start"
        />
        <template v-else>
          <NumberInput
            v-model="range.from"
            class="spacer"
            label="From"
            :unit="setting?.unit"
            :decades="spacing === 'log'"
          />
          to
          <NumberInput
            v-model="range.to"
            class="spacer"
            label="To"
            :unit="setting?.unit"
            :decades="spacing === 'log'"
          />
          <NumberInput v-model="range.count" class="count" label="Number of values" unit="values" integer />
        </template>
      </div>
      <div class="outcome" aria-live="polite">
        <ProblemList
          v-if="draft.problems.length + refusal.length > 0"
          :problems="[...draft.problems, ...refusal]"
          tone="bad"
        />
        <template v-else-if="setting">
          <p>
            <code>{{ setting.text }}</code> = {{ draft.values.map((value) => numberText(value, 6)).join(', ') }}
            {{ setting.unit }}
          </p>
          <p class="muted">{{ setting.schema?.description }}</p>
          <p v-if="automatic && ofPass" class="muted">
            The automatic passes will be written into the scenario, as by Customise. Undo takes them out.
          </p>
        </template>
        <p v-else class="muted">Choose a setting from the list.</p>
      </div>
    </div>
    <template #actions>
      <span class="muted">For each value</span>
      <SegmentedControl v-model="kind" :options="KINDS" label="For each value" />
      <span class="spacer" />
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton
        variant="primary"
        :disabled="draft.values.length === 0 || starting || badTexts().length > 0"
        @click="start"
        >Start the sweep</UiButton
      >
    </template>
  </UiDialog>
</template>

<style scoped>
.form {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 10px;
}
.row > :first-child {
  flex: none;
  margin-right: 6px;
}
.count {
  flex: 0 0 84px;
}
.outcome {
  min-height: 72px;
  overflow-wrap: anywhere;
}
</style>
