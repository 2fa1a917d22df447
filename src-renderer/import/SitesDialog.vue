<script setup lang="ts">
import { computed, reactive } from 'vue';
import { InputError } from '../../src-core/input/InputError.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import { parseFields } from '../../src-core/input/parseFields.ts';
import { countOf } from '../../src-core/math/countOf.ts';
import { axesOf, likelyAxis, withSites, type Site, type SiteDefaults } from '../../src-core/readers/readSites.ts';
import { activitiesSchema } from '../../src-core/schedule/activitySchema.ts';
import NumberInput from '../ui/NumberInput.vue';
import ProblemList from '../ui/ProblemList.vue';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiSelect from '../ui/UiSelect.vue';

const SITES_SHOWN = 100;
const FIELDS = [
  { key: 'duration_s', label: 'Duration', unit: 's', placeholder: 'whole window' },
  { key: 'error_deg', label: 'Pointing error', unit: '°', placeholder: 'the tolerance' },
  { key: 'min_elevation_deg', label: 'Least elevation', unit: '°', placeholder: 'the horizon' },
  { key: 'min_sun_elevation_deg', label: 'Least elevation of the Sun', unit: '°', placeholder: 'day or night' },
] as const;

const { sites, document } = defineProps<{
  name: string;
  sites: readonly Site[];
  document: JsonObject;
  into: string;
  leftOut?: readonly string[];
}>();
const emit = defineEmits<{ close: [defaults?: SiteDefaults] }>();

const axes = axesOf(document).map((value) => ({ value, label: value }));
const defaults = reactive<{ -readonly [Key in keyof SiteDefaults]: SiteDefaults[Key] }>({ axis: likelyAxis(document) });
const isOpen = (key: keyof SiteDefaults): boolean => sites.some((site) => site[key] === undefined);
const problems = computed(() => {
  try {
    parseFields(activitiesSchema, withSites({ ...document, activities: [] }, sites, defaults).activities);
    return [];
  } catch (error) {
    if (error instanceof InputError)
      return error.problems.slice(0, 1).map(({ message, path }) => ({ message, path: path?.slice(1) }));
    throw error;
  }
});

/** A box that holds text which is no number keeps the last good value, which the user may not mean. */
function submit(event: Event): void {
  const bad = (event.target as HTMLElement).closest('[role=dialog]')?.querySelector<HTMLElement>('[aria-invalid=true]');
  if (bad) bad.focus();
  else emit('close', { ...defaults });
}
</script>

<template>
  <UiDialog
    title="Import sites"
    :description="`${name} · ${countOf(sites.length, 'site')} · as activities of ${into}`"
    :width="560"
    @close="emit('close')"
  >
    <div class="card list" tabindex="0">
      <table class="data-table" aria-label="Sites in the file">
        <thead>
          <tr>
            <th>Site</th>
            <th class="number">Latitude (°N)</th>
            <th class="number">Longitude (°E)</th>
            <th class="number">Value</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(site, i) in sites.slice(0, SITES_SHOWN)" :key="i">
            <td class="ellipsis">{{ site.name }}</td>
            <td class="number">{{ site.latitude_deg.toFixed(4) }}</td>
            <td class="number">{{ site.longitude_deg.toFixed(4) }}</td>
            <td class="number">{{ site.value ?? 1 }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <div class="fields">
      <label v-if="isOpen('axis')">
        <span class="muted">Axis that points</span>
        <UiSelect v-model="defaults.axis" label="Axis that points" :options="axes" />
      </label>
      <label v-for="{ key, label, unit, placeholder } in FIELDS.filter((field) => isOpen(field.key))" :key="key">
        <span class="muted">{{ label }}</span>
        <NumberInput v-model="defaults[key]" :label="label" :unit="unit" :placeholder="placeholder" />
      </label>
    </div>
    <p v-for="text in leftOut" :key="text" class="muted">This leaves out {{ text }}.</p>
    <ProblemList :problems="problems" />
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" :disabled="problems.length > 0" @click="submit">Import</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.list {
  max-height: 184px;
  overflow: auto;
}
table {
  width: 100%;
  table-layout: fixed;
}
.fields {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 6px 10px;
  margin: 10px 0 6px;
}
label {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 2px;
  align-content: start;
}
label > span:first-child {
  font-size: 11.5px;
}
</style>
