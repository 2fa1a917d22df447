<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { applyImport, croppedChoice, historyNameIn, type ImportChoice } from '../../src-core/readers/applyImport.ts';
import { checkImport } from '../../src-core/readers/checkImport.ts';
import { rowCount } from '../../src-core/readers/cropTable.ts';
import { describeAttitude, describeOrbit } from '../../src-core/readers/describeEntry.ts';
import type { RecognisedData } from '../../src-core/readers/recogniseFile.ts';
import type { TableChoices } from '../../src-core/readers/tables/choices.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import { Instant } from '../../src-core/time/Instant.ts';
import ProblemList from '../ui/ProblemList.vue';
import UiButton from '../ui/UiButton.vue';
import UiCheckbox from '../ui/UiCheckbox.vue';
import UiDialog from '../ui/UiDialog.vue';
import FactList from './FactList.vue';
import ObjectPicker from './ObjectPicker.vue';
import PreviewPlot from './PreviewPlot.vue';
import { previewOfTable } from './previews.ts';
import TableChoicesPanel from './TableChoicesPanel.vue';
import { useChoices, type OpenedFile } from './useChoices.ts';

/** Every run keeps a copy of its scenario, and every edit checks it, so a long table weighs on the whole project. */
const ROWS_WORTH_CROPPING = 3000;

export type FlightDataAnswer = { data: RecognisedData; choice: ImportChoice } | { asTelemetry: TableChoices };

const NOTHING: RecognisedData = { kind: 'flightData', format: 'CSV', orbits: [], warnings: [] };

const { opened, document, into } = defineProps<{
  opened: OpenedFile;
  document: JsonObject;
  /** The scenario's name; a new one has none. */
  into?: string;
}>();
const emit = defineEmits<{ close: [answer?: FlightDataAnswer] }>();

const { choices, found, reading, problems, isStale } = useChoices(opened);
const data = computed(() => (found.value.kind === 'flightData' ? found.value : NOTHING));
const hasBoth = computed(() => data.value.orbits.length > 0 && data.value.attitude !== undefined);
const title = computed(() => {
  if (data.value === NOTHING) return 'Import a table';
  return hasBoth.value
    ? 'Import an orbit and attitudes'
    : data.value.attitude
      ? 'Import an attitude history'
      : 'Import an orbit';
});
const couldBeTelemetry = computed(
  () => into !== undefined && reading.value && (data.value.attitude || data.value.orbits.length === 0),
);

const index = ref<number>();
watch(
  () => data.value.orbits.length,
  () =>
    (index.value = Math.max(
      0,
      data.value.orbits.findIndex(({ orbit }) => orbit),
    )),
  { immediate: true },
);
// A history that brings its orbit along is most often wanted for comparing.
const takeOrbit = ref(false);
const takeAttitude = ref(true);
const follow = ref(false);
const moveStart = ref(false);
const crop = ref(true);

const entry = computed(() => (index.value === undefined ? undefined : data.value.orbits.at(index.value)));
const parts = computed<ImportChoice>(() => ({
  orbit: (takeOrbit.value || !hasBoth.value) && entry.value?.orbit ? entry.value : undefined,
  attitude: takeAttitude.value || !hasBoth.value ? data.value.attitude : undefined,
  follow: follow.value,
}));
const choice = computed<ImportChoice>(() => ({ ...parts.value, moveStart: moveStart.value }));
const hasAny = computed(() => Boolean(parts.value.orbit ?? parts.value.attitude));
const checked = computed(() => checkImport(document, choice.value));

const cropped = computed(() => croppedChoice(document, choice.value));
const rowsIn = ({ orbit, attitude }: ImportChoice): number =>
  (orbit?.orbit.type === 'table' ? rowCount(orbit.orbit) : 0) + (attitude ? rowCount(attitude.history) : 0);
const canCrop = computed(() => rowsIn(choice.value) - rowsIn(cropped.value) > ROWS_WORTH_CROPPING);

const moveLabel = computed(() => {
  const { start, duration_s } = applyImport(document, { ...parts.value, moveStart: true });
  const shorter = duration_s === document.duration_s ? '' : `, and shorten it to ${duration_s} s`;
  return `Start the scenario at ${Instant.parse(String(start)).toText()} UTC${shorter}`;
});

// The start is moved unasked only where the data could not be used otherwise.
watch(parts, (wanted) => (moveStart.value ||= into === undefined || checkImport(document, wanted).errors.length > 0), {
  immediate: true,
});
</script>

<template>
  <UiDialog
    :title="title"
    :description="`${opened.file.name} · ${data.format} · into ${into ?? 'a new scenario'}`"
    :width="600"
    @close="emit('close')"
  >
    <div class="parts">
      <ObjectPicker v-if="data.orbits.length > 1" v-model="index" :entries="data.orbits" />
      <section v-if="entry" aria-label="Orbit">
        <UiCheckbox v-if="hasBoth" v-model="takeOrbit" class="name">Replace the scenario's orbit</UiCheckbox>
        <h3 v-else class="name">{{ entry.name }}</h3>
        <FactList v-if="entry.orbit" :facts="describeOrbit(entry)" />
        <ProblemList v-else :problems="entry.errors" />
        <PreviewPlot
          v-if="entry.orbit?.type === 'table'"
          :preview="previewOfTable('Position in GCRF (km)', entry.orbit, 'xyz')"
          :height="48"
        />
      </section>
      <section v-if="data.attitude" aria-label="Attitude history">
        <UiCheckbox v-if="hasBoth" v-model="takeAttitude" class="name">
          Add the attitude history {{ historyNameIn(document, data.attitude) }}
        </UiCheckbox>
        <h3 v-else class="name">{{ historyNameIn(document, data.attitude) }}</h3>
        <FactList :facts="describeAttitude(data.attitude)" />
        <PreviewPlot
          :preview="previewOfTable('Quaternion from body to GCRF', data.attitude.history, 'wxyz')"
          :height="48"
        />
      </section>
      <p v-if="found.kind === 'telemetry'">
        Read like this, the table has no orbit and no attitude, so it can only be imported as telemetry.
      </p>
      <ProblemList :problems="problems" />
      <section v-if="hasAny" class="options" aria-label="Options">
        <UiCheckbox v-if="parts.attitude" v-model="follow">Follow this history, in place of the goals</UiCheckbox>
        <UiCheckbox v-model="moveStart">{{ moveLabel }}</UiCheckbox>
        <UiCheckbox v-if="canCrop" v-model="crop">
          Keep only the {{ rowsIn(cropped) }} rows near the scenario's time, so that the project stays small
        </UiCheckbox>
      </section>
      <ProblemList :problems="checked.errors" />
      <ProblemList :problems="[...data.warnings, ...checked.warnings]" tone="warning" />
      <TableChoicesPanel v-if="reading" v-model="choices" :reading="reading" :is-refused="problems.length > 0" />
    </div>
    <template #actions>
      <UiButton v-if="couldBeTelemetry" class="aside" @click="emit('close', { asTelemetry: choices })"
        >Import as telemetry…</UiButton
      >
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton
        variant="primary"
        :disabled="!hasAny || isStale || checked.errors.length > 0"
        @click="emit('close', { data, choice: canCrop && crop ? cropped : choice })"
        >Import</UiButton
      >
    </template>
  </UiDialog>
</template>

<style scoped>
.parts {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 12px;
}
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
}
.name {
  margin: 0;
  font-size: inherit;
  font-weight: 600;
  overflow-wrap: anywhere;
}
.aside {
  margin-right: auto;
}
.options {
  gap: 0;
  padding-top: 8px;
  border-top: 1px solid var(--grid);
}
</style>
