<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue';
import { CHOICE_KEYS, CHOICES, type ChoiceKey, type TableChoices } from '../../src-core/readers/tables/choices.ts';
import type { TableReading } from '../../src-core/readers/tables/Reading.ts';
import type { Option } from '../ui/Option.ts';
import UiSelect from '../ui/UiSelect.vue';

const COLUMNS_SHOWN = 100;
const each = (pattern: string, parts: string): string[] => [...parts].map((part) => pattern.replace('*', part));
const NAMES = [
  'utc',
  't_s',
  ...each('q*', 'wxyz'),
  ...['*_km', 'v*_km_s', '*_m', 'v*_m_s', 'w*_deg_s', 'w*_rad_s'].flatMap((pattern) => each(pattern, 'xyz')),
  ...each('wheel*_rpm', '1234'),
  ...each('wheel*_N_m', '1234'),
  ...each('rod*_A_m2', '123'),
];

const { reading, isRefused } = defineProps<{ reading: TableReading; isRefused: boolean }>();
const choices = defineModel<TableChoices>({ required: true });

const isOpen = ref(false);
watchEffect(() => (isOpen.value ||= isRefused));

const asked = computed(() => new Set(reading.questions.map(({ choice }) => choice)));
const keys = computed(() => CHOICE_KEYS.filter((key) => key in reading.settled));
const needsObject = computed(() => asked.value.has('object') || choices.value.object !== undefined);
const usedCount = computed(() => reading.columns.filter(({ meaning }) => meaning).length);

const optionsOf = (key: ChoiceKey): Option<string>[] =>
  Object.entries(CHOICES[key].values).map(([value, label]) => ({ value, label }));

function readingsOf({ name, meaning }: TableReading['columns'][number]): Option<string | undefined>[] {
  const isChosen = choices.value.columns?.[name] !== undefined;
  return [
    { value: undefined, label: isChosen ? 'As its name says' : (meaning ?? 'Not used') },
    { value: '', label: 'Leave out' },
    ...NAMES.map((value) => ({ value, label: `Read as ${value}` })),
  ];
}

function readAs(name: string, as: string | undefined): void {
  const others = Object.entries(choices.value.columns ?? {}).filter(([other]) => other !== name);
  choices.value = {
    ...choices.value,
    columns: Object.fromEntries(as === undefined ? others : [...others, [name, as]]),
  };
}
</script>

<template>
  <details :open="isOpen" @toggle="isOpen = ($event.target as HTMLDetailsElement).open">
    <summary>
      How it is read: {{ usedCount }} of {{ reading.columns.length }} columns, their units, frames and times
    </summary>
    <div class="choices">
      <label v-if="needsObject" :class="{ asked: asked.has('object') }">
        <span>Object</span>
        <UiSelect
          label="Object"
          :model-value="choices.object"
          :options="reading.objects.map((value) => ({ value, label: value }))"
          @update:model-value="choices = { ...choices, object: $event }"
        />
      </label>
      <label v-for="key in keys" :key="key" :class="{ asked: asked.has(key) }">
        <span>{{ CHOICES[key].label }}</span>
        <UiSelect
          :label="CHOICES[key].label"
          :model-value="choices[key] ?? reading.settled[key] ?? undefined"
          :options="optionsOf(key)"
          @update:model-value="choices = { ...choices, [key]: $event }"
        />
      </label>
    </div>
    <div class="card columns" tabindex="0">
      <table class="data-table" aria-label="Columns of the table">
        <thead>
          <tr>
            <th>Column</th>
            <th>First value</th>
            <th>Read as</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="(column, i) in reading.columns.slice(0, COLUMNS_SHOWN)"
            :key="i"
            :class="{ muted: !column.meaning }"
          >
            <td class="ellipsis" :title="column.name">{{ column.name }}</td>
            <td class="ellipsis">{{ column.sample }}</td>
            <td>
              <UiSelect
                :label="`Read ${column.name} as`"
                :model-value="choices.columns?.[column.name]"
                :options="readingsOf(column)"
                @update:model-value="readAs(column.name, $event)"
              />
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </details>
</template>

<style scoped>
summary {
  width: fit-content;
  color: var(--muted);
  cursor: pointer;
}
.choices {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 6px 10px;
  margin: 8px 0;
}
label {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 2px;
}
label span {
  color: var(--muted);
  font-size: 11.5px;
}
.asked span {
  color: var(--warning);
  font-weight: 600;
}
.asked select {
  border-color: var(--warning);
}
.columns {
  max-height: 170px;
  overflow: auto;
}
table {
  width: 100%;
  table-layout: fixed;
}
.data-table td {
  padding-block: 1px;
}
select {
  width: 100%;
}
</style>
