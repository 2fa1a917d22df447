<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { OrbitEntry } from '../../src-core/readers/FlightData.ts';

/** A catalogue has tens of thousands of objects; the search finds the rest. */
const SHOWN = 100;

const { entries } = defineProps<{ entries: readonly OrbitEntry[] }>();
/** An index into the entries; undefined while the search matches none. */
const chosen = defineModel<number | undefined>({ required: true });
const search = ref('');

const matches = computed(() => {
  const words = search.value.toUpperCase().split(/\s+/);
  return [...entries.keys()].filter((index) => {
    const { name, catalogueNumber = '', designator = '' } = entries[index];
    const text = `${name} ${catalogueNumber} ${designator}`.toUpperCase();
    return words.every((word) => text.includes(word));
  });
});
const shown = computed(() => {
  const first = matches.value.slice(0, SHOWN);
  const index = chosen.value;
  return index === undefined || first.includes(index) || !matches.value.includes(index) ? first : [index, ...first];
});
watch(matches, (found) => {
  if (!found.some((index) => index === chosen.value)) chosen.value = found.at(0);
});

const epochOf = (entry: OrbitEntry): string =>
  entry.orbit ? entry.epoch.slice(0, 16).replace('T', ' ') : 'cannot be read';
</script>

<template>
  <div class="picker">
    <div class="toolbar">
      <input
        v-model="search"
        class="input"
        type="search"
        aria-label="Find an object"
        placeholder="Find by name or number"
      />
      <span class="muted" role="status">{{ matches.length }} of {{ entries.length }} objects</span>
    </div>
    <div class="card list">
      <table class="data-table" aria-label="Objects in the file">
        <thead>
          <tr>
            <th>Object</th>
            <th class="number">Number</th>
            <th class="number">Epoch (UTC)</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="index in shown" :key="index" :class="{ chosen: index === chosen }" @click="chosen = index">
            <td class="name">
              <label
                ><input v-model="chosen" type="radio" name="object" :value="index" />{{ entries[index].name }}</label
              >
            </td>
            <td class="number">{{ entries[index].catalogueNumber }}</td>
            <td class="number" :class="{ unreadable: !entries[index].orbit }">{{ epochOf(entries[index]) }}</td>
          </tr>
        </tbody>
      </table>
      <p v-if="matches.length > SHOWN" class="muted">Search to find the other {{ matches.length - shown.length }}.</p>
      <p v-else-if="matches.length === 0" class="muted">No object has that name or number.</p>
    </div>
  </div>
</template>

<style scoped>
.picker {
  display: grid;
  gap: 6px;
}
.input {
  flex: 1;
}
.list {
  height: 184px;
  overflow: auto;
}
.list p {
  padding: 6px 8px;
}
.name {
  width: 100%;
  max-width: 0;
  overflow: hidden;
  text-overflow: ellipsis;
}
input[type='radio'] {
  margin: 0 8px 0 0;
  vertical-align: -2px;
}
tbody tr,
label {
  cursor: pointer;
}
.data-table tbody tr.chosen {
  background: var(--accent-soft);
}
.unreadable {
  color: var(--bad);
}
</style>
