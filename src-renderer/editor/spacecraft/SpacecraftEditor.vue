<script setup lang="ts">
import { Box, Satellite } from '@lucide/vue';
import { shallowRef, watchEffect } from 'vue';
import { SENSOR_PRESETS } from '../../../src-core/sensors/sensorTypes.ts';
import { ACTUATOR_KINDS } from '../../../src-core/spacecraft/ActuatorLayout.ts';
import type { SpacecraftSettings } from '../../../src-core/spacecraft/spacecraftSchema.ts';
import { importText } from '../../import/importFiles.ts';
import SpacecraftPreview from '../../view3d/preview/SpacecraftPreview.vue';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import ActionMenu from '../../ui/ActionMenu.vue';
import { showDialog } from '../../ui/dialogs.ts';
import { askText } from '../../ui/questions.ts';
import { attempt } from '../../ui/toasts.ts';
import UiButton from '../../ui/UiButton.vue';
import FieldProblems from '../../form/fields/FieldProblems.vue';
import FoldingGroup from '../../form/fields/FoldingGroup.vue';
import ListField from '../../form/fields/ListField.vue';
import SchemaForm from '../../form/SchemaForm.vue';
import BoxDialog from './BoxDialog.vue';
import NamedAxes from './NamedAxes.vue';
import { SPACECRAFT_PRESETS, withSpacecraft } from '../../form/spacecraft/presets.ts';

const path = ['spacecraft'];
const BODY = ['mass_kg', 'inertia_kg_m2'];
const ACTUATORS = ACTUATOR_KINDS.map(({ field }) => field);
const SURFACES = ['center_of_mass_m', 'residual_dipole_A_m2', 'faces'];

const SENSORS = SENSOR_PRESETS.map(({ label, sensors }) => ({ label, items: sensors }));

const project = useProjectStore();

const presets = Object.entries(SPACECRAFT_PRESETS).map(([label, preset]) => ({
  label,
  run: () => project.document && project.setDocument(withSpacecraft(project.document, preset)),
}));

async function readCadReport(): Promise<void> {
  const text = await askText({
    title: 'Inertia from CAD',
    label: 'Mass-properties report',
    description: 'Paste the mass-properties report of your CAD program, with its headings and units.',
    action: 'Read',
    multiline: true,
  });
  if (text) await attempt(() => importText(text));
}

/** The last one that was valid, so that the picture does not blink as a number is typed. */
const previewed = shallowRef<SpacecraftSettings>();
watchEffect(() => {
  if (project.checked.scenario) previewed.value = project.checked.scenario.spacecraft;
});
</script>

<template>
  <div class="picture"><SpacecraftPreview :spacecraft="previewed" /></div>
  <div class="toolbar tools">
    <ActionMenu :items="presets" :icon="Satellite" text="Preset" label="Replace the spacecraft with a typical one" />
    <UiButton :icon="Box" @click="showDialog(BoxDialog)">From a box…</UiButton>
    <UiButton title="Paste a mass-properties report" @click="readCadReport">From CAD…</UiButton>
  </div>
  <FieldProblems :path="path" />
  <SchemaForm :path="path" :only="BODY" />
  <NamedAxes />
  <ListField v-for="key in ACTUATORS" :key="key" :path="[...path, key]" starts-open />
  <ListField :path="[...path, 'sensors']" :presets="SENSORS" starts-open />
  <FoldingGroup title="What disturbances act on" :gathers="SURFACES.map((key) => [...path, key])">
    <SchemaForm :path="path" :only="SURFACES" />
  </FoldingGroup>
  <SchemaForm :path="path" :omit="[...BODY, 'axes', ...ACTUATORS, 'sensors', ...SURFACES]" />
</template>

<style scoped>
.picture {
  margin: 2px 6px 0 0;
}
.tools {
  flex-wrap: wrap;
  margin: 8px 0 6px;
}
</style>
