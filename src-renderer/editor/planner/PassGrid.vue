<script setup lang="ts">
import { ChevronDown, ChevronRight } from '@lucide/vue';
import { computed } from 'vue';
import type { FieldPath } from '../../../src-core/input/InputError.ts';
import type { JsonObject } from '../../../src-core/input/json.ts';
import { MAX_PASSES } from '../../../src-core/planner/plannerSchema.ts';
import { schemaAt } from '../../../src-core/scenario/FieldSchema.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import { stageColour } from '../../stores/colours.ts';
import ActionMenu from '../../ui/ActionMenu.vue';
import ColourSwatch from '../../ui/ColourSwatch.vue';
import type { MenuItem } from '../../ui/MenuItem.ts';
import { isWithin } from '../../stores/fieldFacts.ts';
import DraggableLabel from '../../form/fields/DraggableLabel.vue';
import { itemsAt, spliced, swapped } from '../../form/fields/listEdits.ts';
import { SCENARIO_SCHEMA } from '../../stores/scenarioSchema.ts';
import { useEditorStore } from '../../form/useEditorStore.ts';
import PassCell from './PassCell.vue';

const PASSES = ['planner', 'passes'];

interface Row {
  readonly setting: FieldPath;
  readonly title: string;
}

/** A block of rows for each section of a pass; a setting outside the sections is a block with no heading. */
const BLOCKS = Object.entries(schemaAt(SCENARIO_SCHEMA, {}, [...PASSES, 0])?.properties ?? {}).map(([key, schema]) => {
  const inside = Object.entries(schema.properties ?? {}).map(([name, { title = name }]) => ({
    setting: [key, name],
    title,
  }));
  const rows: Row[] = schema.properties ? inside : [{ setting: [key], title: schema.title ?? key }];
  return { key, heading: schema.properties && schema.title, rows };
});

const project = useProjectStore();
const editor = useEditorStore();
const passes = computed(() => itemsAt(project.document, PASSES));

function isOpen(key: string): boolean {
  const isAtFault = passes.value.some((_, pass) =>
    project.checked.errors.some(({ path }) => isWithin(path, [...PASSES, pass, key])),
  );
  return isAtFault || (editor.openGroups.get(`pass ${key}`) ?? key === 'cost');
}

function menuOf(pass: number): MenuItem[] {
  const edit = (change: (document: JsonObject) => JsonObject) => () =>
    project.document && project.setDocument(change(project.document));
  const last = passes.value.length - 1;
  return [
    {
      label: 'Duplicate',
      disabled: last + 1 >= MAX_PASSES,
      run: edit((d) => spliced(d, PASSES, pass + 1, 0, passes.value[pass])),
    },
    { label: 'Move earlier', disabled: pass === 0, run: edit((d) => swapped(d, PASSES, pass, pass - 1)) },
    { label: 'Move later', disabled: pass === last, run: edit((d) => swapped(d, PASSES, pass, pass + 1)) },
    { label: 'Reset to the defaults', run: edit((d) => spliced(d, PASSES, pass, 1, {})) },
    { label: 'Remove', startsGroup: true, run: edit((d) => spliced(d, PASSES, pass, 1)) },
  ];
}
</script>

<template>
  <div class="scroller">
    <table aria-label="Settings of each pass" :style="{ minWidth: `calc(var(--labels) + ${passes.length * 96}px)` }">
      <thead>
        <tr>
          <td class="label" />
          <th v-for="(_, pass) in passes" :key="pass" scope="col">
            <div class="toolbar">
              <ColourSwatch :colour="stageColour(pass + 1)" />
              Pass {{ pass + 1 }}
              <ActionMenu :items="menuOf(pass)" :label="`Actions on pass ${pass + 1}`" />
            </div>
          </th>
        </tr>
      </thead>
      <tbody v-for="{ key, heading, rows } in BLOCKS" :key="key">
        <tr v-if="heading">
          <th :colspan="passes.length + 1" scope="rowgroup">
            <button
              type="button"
              class="bare fold"
              :aria-expanded="isOpen(key)"
              @click="editor.openGroups.set(`pass ${key}`, !isOpen(key))"
            >
              <component :is="isOpen(key) ? ChevronDown : ChevronRight" class="muted" :size="14" aria-hidden="true" />
              {{ heading }}
            </button>
          </th>
        </tr>
        <tr v-for="{ setting, title } in !heading || isOpen(key) ? rows : []" :key="title">
          <th class="label" scope="row" @pointermove="editor.explained = [...PASSES, 0, ...setting]">
            <DraggableLabel :paths="passes.map((_, pass) => [...PASSES, pass, ...setting])">{{ title }}</DraggableLabel>
          </th>
          <PassCell v-for="(_, pass) in passes" :key="pass" :pass="pass" :setting="setting" :title="title" />
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.scroller {
  --control-height: 24px;
  --labels: var(--pass-labels, 112px);
  overflow-x: auto;
}
table {
  width: 100%;
  border-spacing: 0;
  table-layout: fixed;
}
th {
  padding: 0;
  font-weight: 600;
  text-align: left;
  white-space: nowrap;
}
th .toolbar {
  gap: 4px;
}
.label {
  position: sticky;
  z-index: 1;
  left: 0;
  width: var(--labels);
  padding: 5px 6px 2px 0;
  background: var(--pass-background, var(--background));
  font-weight: 400;
  line-height: 1.2;
  vertical-align: top;
  white-space: normal;
}
.fold {
  position: sticky;
  left: 0;
  display: inline-flex;
  align-items: center;
  gap: 3px;
  height: 28px;
  font-weight: 600;
}
</style>
