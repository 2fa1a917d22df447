<script setup lang="ts">
import { computed, ref, shallowRef, useId, useTemplateRef } from 'vue';
import type { CallArgument, CallResults } from '../../src-core/api/calls.ts';
import { runFolderName } from '../../src-core/runFolder/runFolderName.ts';
import {
  EXPORT_DESCRIPTIONS,
  EXPORT_FORMATS,
  SHORTEST_TABLE_STEP,
  UPLINK_TOLERANCE_DEG,
  whyNotExportable,
  type ExportFormat,
} from '../../src-core/writers/exportFormats.ts';
import { gainsInTheWay } from '../../src-core/writers/exportOptions.ts';
import { safeFileName } from '../../src-core/writers/safeFileName.ts';
import { scenarioNameOf, withPresentName } from '../../src-core/writers/scenarioNameOf.ts';
import { InputError, type Problem } from '../../src-core/input/InputError.ts';
import { call } from '../api/client.ts';
import { usePreference } from '../stores/usePreference.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import NumberInput from '../ui/NumberInput.vue';
import ProblemList from '../ui/ProblemList.vue';
import { confirmAction } from '../ui/questions.ts';
import { notify, reportError } from '../ui/toasts.ts';
import UiButton from '../ui/UiButton.vue';
import UiCheckbox from '../ui/UiCheckbox.vue';
import UiDialog from '../ui/UiDialog.vue';
import { useFilePicker } from '../files/useFilePicker.ts';

const { runIds } = defineProps<{ runIds: readonly number[] }>();
const emit = defineEmits<{ close: [] }>();

const project = useProjectStore();
const picker = useFilePicker();
const group = useId();

const runs = computed(() =>
  runIds
    .flatMap((id) => project.runs.filter((run) => run.id === id))
    .map((run) => withPresentName(run, project.state.scenarios.find(({ id }) => id === run.scenarioId)?.document)),
);
const subject = computed(() => {
  const names = runs.value.map(({ name }) => name).join(', ');
  return runs.value.length === 1 ? `${names} of ${scenarioNameOf(runs.value[0])}` : `A comparison of ${names}`;
});

const lastFormat = usePreference<string>('exportFormat', 'report');
const offered = computed(() => EXPORT_FORMATS.filter((id) => !whyNotExportable(id, runs.value)));
const format = computed({
  get: (): ExportFormat | undefined => offered.value.find((id) => id === lastFormat.value) ?? offered.value.at(0),
  set: (id) => (lastFormat.value = id ?? ''),
});
const withheld = computed(() => {
  const reasons = EXPORT_FORMATS.flatMap((id) => whyNotExportable(id, runs.value) ?? []);
  return reasons.at(0);
});

const compress = ref(true);
const newerAem = usePreference('exportAemVersion2', false);
const toleranceDeg = ref<number>();
const stepSeconds = ref<number>();
const busy = ref(false);
const problems = shallowRef<readonly Problem[]>([]);

const optionsRow = useTemplateRef('optionsRow');
const { least, usual, most } = UPLINK_TOLERANCE_DEG;
const outOfRange = computed(() => {
  const [tolerance, step] = [toleranceDeg.value ?? usual, stepSeconds.value ?? Infinity];
  if (format.value === 'uplink' && (tolerance < least || tolerance > most))
    return `The tolerance must be from ${least}° to ${most}°.`;
  return format.value === 'commands' && step < SHORTEST_TABLE_STEP
    ? `The step must be ${SHORTEST_TABLE_STEP} s or more.`
    : undefined;
});

function suggestedName(chosen: ExportFormat): string {
  const [first] = runs.value;
  const { extension } = EXPORT_DESCRIPTIONS[chosen];
  if (!extension) return runFolderName(scenarioNameOf(first), new Date());
  const stem = safeFileName(`${scenarioNameOf(first)} ${runs.value.length > 1 ? 'comparison' : first.name}`);
  return `${stem}${chosen === 'commands' ? '-commands' : ''}.${extension}`;
}

/** The file picker has asked about the file that the user named, but not about the one beside it. */
async function exportAsking(request: CallArgument<'exportRuns'>): Promise<CallResults['exportRuns'] | undefined> {
  try {
    return await call('exportRuns', request);
  } catch (error) {
    const message = gainsInTheWay(error);
    if (!message) throw error;
    const question = { title: 'Replace the table of gains?', message, action: 'Replace' };
    return (await confirmAction(question)) ? call('exportRuns', { ...request, overwriteGains: true }) : undefined;
  }
}

async function save(): Promise<void> {
  const chosen = format.value;
  if (!chosen || busy.value) return;
  const { label, extension } = EXPORT_DESCRIPTIONS[chosen];
  problems.value = [];
  // A box with text that is no number still holds the value from before.
  const badBox = optionsRow.value?.querySelector<HTMLElement>('[aria-invalid=true]');
  if (badBox) return badBox.focus();
  try {
    const extensions = extension ? [extension] : undefined;
    const path = await picker.chooseToSave({
      title: `Export: ${label}`,
      suggestedName: suggestedName(chosen),
      extensions,
    });
    if (path === null) return;
    busy.value = true;
    const options = {
      compress: compress.value,
      aemVersion: newerAem.value ? 2 : 1,
      toleranceDeg: chosen === 'uplink' ? toleranceDeg.value : undefined,
      stepSeconds: chosen === 'commands' ? stepSeconds.value : undefined,
    } as const;
    const request = { runIds: [...runIds], format: chosen, path, overwrite: true, ...options };
    const written = await exportAsking(request);
    if (!written) return;
    const { paths, warnings, note } = written;
    notify(`Exported ${paths.join(' and ')}${note ? `. ${note}` : ''}`);
    for (const { message } of warnings) notify(message, 'warning');
    emit('close');
  } catch (error) {
    if (error instanceof InputError) problems.value = error.problems;
    else reportError(error);
  } finally {
    busy.value = false;
  }
}
</script>

<template>
  <UiDialog title="Export" :description="subject" :width="660" @close="emit('close')">
    <div class="formats" role="radiogroup" aria-label="Format" @keydown.enter.prevent="save">
      <label v-for="id in offered" :key="id" class="format" :class="{ chosen: id === format }" @dblclick="save">
        <input v-model="format" type="radio" :name="group" :value="id" />
        <span class="name">{{ EXPORT_DESCRIPTIONS[id].label }}</span>
        <span class="muted">{{ EXPORT_DESCRIPTIONS[id].help }}</span>
        <code class="muted">.{{ EXPORT_DESCRIPTIONS[id].extension ?? 'npz' }}</code>
      </label>
    </div>
    <p v-if="withheld" class="muted note">{{ withheld }}.</p>
    <ProblemList class="note" :problems="outOfRange ? [{ message: outOfRange }] : problems" />
    <template #actions>
      <label v-if="format === 'uplink' || format === 'commands'" ref="optionsRow" class="option toolbar">
        <template v-if="format === 'uplink'">
          Fit to within
          <NumberInput
            key="tolerance"
            v-model="toleranceDeg"
            label="Tolerance"
            unit="°"
            :fallback="usual"
            decades
            :invalid="Boolean(outOfRange)"
          />
        </template>
        <template v-else>
          A row every
          <NumberInput
            key="step"
            v-model="stepSeconds"
            label="Step"
            unit="s"
            placeholder="knot"
            :invalid="Boolean(outOfRange)"
          />
        </template>
      </label>
      <UiCheckbox v-if="format === 'folder'" v-model="compress" class="option">Compress the arrays</UiCheckbox>
      <UiCheckbox v-if="format === 'aem'" v-model="newerAem" class="option"
        >Version 2.0 of the standard, not 1.0</UiCheckbox
      >
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" :disabled="!format || busy" @click="save">{{
        busy ? 'Writing…' : 'Export…'
      }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.formats {
  display: grid;
  grid-template-columns: auto auto 1fr auto;
  gap: 1px 10px;
}
.format {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: subgrid;
  align-items: center;
  min-height: 30px;
  padding: 0 8px;
  border-radius: var(--radius);
  cursor: pointer;
  user-select: none;
}
.format:hover {
  background: var(--raised);
}
.format.chosen {
  background: var(--accent-soft);
}
input {
  margin: 0;
}
.name {
  font-weight: 600;
}
code {
  text-align: right;
}
.note {
  margin: 8px 8px 0;
}
.option {
  margin: 0 auto 0 8px;
}
</style>
