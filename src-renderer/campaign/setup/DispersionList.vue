<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, useId } from 'vue';
import { INERTIA_PATH, listFields } from '../../../src-core/campaign/findField.ts';
import { isJsonObject, valueAt, withValueAt, type JsonObject } from '../../../src-core/input/json.ts';
import { scenarioSchema } from '../../../src-core/scenario/scenarioSchema.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import ActionMenu from '../../ui/ActionMenu.vue';
import type { MenuItem } from '../../ui/MenuItem.ts';
import { fieldAt, starter, typesFor } from './dispersionForms.ts';
import DispersionRow from './DispersionRow.vue';

const PLACE = ['campaign', 'dispersions'];

/** The usual things to disperse. One that fits several fields, such as every wheel, adds a dispersion for each. */
const PRESETS: readonly [label: string, paths: RegExp, startsGroup?: boolean][] = [
  ['Initial attitude', /^initial\.attitude$/],
  ['Initial rate', /^initial\.rate_deg_s$/],
  ['Initial wheel speeds', /^initial\.wheel_speeds_rpm$/],
  ['Target', /^goals\[\d+\]\.(attitude|target\.vector)$/],
  ['Inertia tensor', new RegExp(`^${INERTIA_PATH}$`), true],
  ['Wheel alignment', /^spacecraft\.wheels\[\d+\]\.axis$/],
  ['Magnetorquer alignment', /^spacecraft\.magnetorquers\[\d+\]\.axis$/],
  ['Residual dipole', /^spacecraft\.residual_dipole/],
  ['Sensor noise', /^spacecraft\.sensors\[\d+\]\.(\w+_)?noise/],
  ['Orbit', /^orbit$/, true],
  ['Start time', /^start$/],
];

const project = useProjectStore();
const suggestions = useId();

const dispersions = computed((): JsonObject[] => {
  const list = valueAt(project.document, PLACE);
  return Array.isArray(list) ? list.map((item) => (isJsonObject(item) ? item : {})) : [];
});
// Apart from the campaign, so that a half-typed dispersion does not take the fields away.
const nominal = computed<ReturnType<typeof scenarioSchema.safeParse>['data']>(
  () => scenarioSchema.safeParse(withValueAt(project.document, ['campaign'], undefined)).data,
);
const paths = computed(() => [
  ...new Set(['start', 'orbit', ...(nominal.value ? listFields(nominal.value).map(({ path }) => path) : [])]),
]);

const append = (added: readonly JsonObject[]): void => project.setField(PLACE, [...dispersions.value, ...added]);
const usual = (path: string): JsonObject =>
  starter(typesFor(path, fieldAt(nominal.value, path))[0], path, nominal.value);

const items = computed((): MenuItem[] => [
  ...PRESETS.map(([label, pattern, startsGroup]) => {
    const free = paths.value.filter(
      (path) => pattern.test(path) && !dispersions.value.some((each) => each.path === path),
    );
    return { label, startsGroup, disabled: free.length === 0, run: () => append(free.map(usual)) };
  }),
  { label: 'Any other field', startsGroup: true, run: () => append([{ path: '', type: 'normal', sigma: 1 }]) },
]);
</script>

<template>
  <section class="group">
    <div class="toolbar">
      <h3 class="heading">Dispersions</h3>
      <span class="muted ellipsis spacer">A box takes one number, or one for each component.</span>
      <ActionMenu :items="items" label="Add a dispersion" text="Add" :icon="Plus" />
    </div>
    <div class="card list">
      <DispersionRow
        v-for="(dispersion, index) in dispersions"
        :key="`${dispersions.length} ${index}`"
        :dispersion="dispersion"
        :index="index"
        :nominal="nominal"
        :suggestions="suggestions"
      />
      <p v-if="dispersions.length === 0" class="muted none">
        A campaign flies this scenario many times, each with other values, to tell how often it works. Add what should
        differ from run to run: the initial attitude and rate are a good start.
      </p>
    </div>
    <datalist :id="suggestions"><option v-for="path in paths" :key="path" :value="path" /></datalist>
  </section>
</template>

<style scoped>
.list > * + * {
  border-top: 1px solid var(--border);
}
.none {
  padding: 22px 15%;
  text-align: center;
}
.heading {
  margin-right: 6px;
}
</style>
