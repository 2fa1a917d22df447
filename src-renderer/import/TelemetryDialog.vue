<script setup lang="ts">
import { computed, ref, shallowReactive, shallowRef } from 'vue';
import { InputError, type Problem } from '../../src-core/input/InputError.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import { countOf } from '../../src-core/math/countOf.ts';
import { accountOf, describeChannels } from '../../src-core/readers/describeImport.ts';
import { call } from '../api/client.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import ProblemList from '../ui/ProblemList.vue';
import { notify, reportError } from '../ui/toasts.ts';
import UiButton from '../ui/UiButton.vue';
import UiCheckbox from '../ui/UiCheckbox.vue';
import UiDialog from '../ui/UiDialog.vue';
import TelemetryFileRow, { type ReadTelemetry } from './TelemetryFileRow.vue';
import type { OpenedFile } from './useChoices.ts';

const { files, scenarioId } = defineProps<{ files: readonly OpenedFile[]; scenarioId: number }>();
const emit = defineEmits<{ close: [answer?: { id: number; identify: boolean }] }>();

const project = useProjectStore();
const read = shallowReactive<(ReadTelemetry | undefined)[]>(files.map(() => undefined));
const moveStart = ref(false);
const isBusy = ref(false);
const problems = shallowRef<readonly Problem[]>([]);
const canImport = computed(() => !isBusy.value && read.every(Boolean));

async function importRun(identify: boolean): Promise<void> {
  if (!canImport.value) return;
  isBusy.value = true;
  try {
    const sent = files.map(({ file: { name, bytes } }, i) => ({
      name,
      bytes,
      choices: read[i]?.choices as JsonObject,
    }));
    const { id, warnings, leftOut } = await call('importTelemetry', {
      scenarioId,
      files: sent,
      moveStart: moveStart.value,
    });
    const found = read.flatMap((each) => each?.found ?? []);
    notify(
      accountOf(found.flatMap(describeChannels), [...new Set(found.flatMap((file) => file.leftOut ?? [])), ...leftOut]),
    );
    for (const { message } of warnings) notify(`${message[0].toUpperCase()}${message.slice(1)}.`, 'warning');
    emit('close', { id, identify });
  } catch (error) {
    if (error instanceof InputError) problems.value = error.problems;
    else reportError(error);
  } finally {
    isBusy.value = false;
  }
}
</script>

<template>
  <UiDialog
    title="Import telemetry"
    :description="`${countOf(files.length, 'file')} · as one run of ${project.scenarioName(scenarioId)}`"
    :width="640"
    @close="emit('close')"
  >
    <div class="files">
      <ProblemList :problems="problems" />
      <TelemetryFileRow v-for="(opened, i) in files" :key="i" :opened="opened" @read="read[i] = $event" />
    </div>
    <template #actions>
      <UiCheckbox v-model="moveStart" class="option">Time the goals from its first row</UiCheckbox>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton :disabled="!canImport" @click="importRun(true)">Import and identify</UiButton>
      <UiButton variant="primary" :disabled="!canImport" @click="importRun(false)">Import</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.files {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 14px;
}
.option {
  margin-right: auto;
}
</style>
