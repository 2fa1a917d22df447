<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatPath, type FieldPath } from '../../../src-core/input/InputError.ts';
import { isWithin } from '../../stores/fieldFacts.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import { useEditorStore } from '../useEditorStore.ts';

/** The items of a list in the scenario. A long one gets a filter, and shows its first items and those in use. */
const { path, texts, noun } = defineProps<{
  path: FieldPath;
  /** For each item, the words by which the filter finds it. */
  texts: readonly string[];
  /** In the plural. */
  noun: string;
}>();
defineSlots<{ default(props: { index: number }): unknown }>();

const FIRST_ITEMS = 10;

const project = useProjectStore();
const editor = useEditorStore();
const filter = ref('');
const showsAll = ref(false);

const isLong = computed(() => texts.length > FIRST_ITEMS + 2);
const matches = computed(() => {
  const words = isLong.value ? filter.value.toLowerCase().split(/\s+/) : [];
  return [...texts.keys()].filter((index) => words.every((word) => texts[index].toLowerCase().includes(word)));
});
const shown = computed(() => {
  const listed = new Set(isLong.value && !showsAll.value ? matches.value.slice(0, FIRST_ITEMS) : matches.value);
  const isInUse = (item: FieldPath): boolean =>
    editor.openGroups.get(formatPath(item)) || project.checked.errors.some((error) => isWithin(error.path, item));
  return [...texts.keys()].filter((index) => listed.has(index) || isInUse([...path, index]));
});
</script>

<template>
  <input
    v-if="isLong"
    v-model="filter"
    type="search"
    class="input filter"
    :aria-label="`Filter the ${noun}`"
    :placeholder="`Filter ${texts.length} ${noun}`"
  />
  <template v-for="index in shown" :key="index"><slot :index="index" /></template>
  <p v-if="isLong && matches.length === 0" class="muted">No {{ noun }} match.</p>
  <button v-else-if="isLong && matches.length > FIRST_ITEMS" type="button" class="link" @click="showsAll = !showsAll">
    {{ showsAll ? 'Show fewer' : `Show all ${matches.length}` }}
  </button>
</template>

<style scoped>
.filter {
  width: 100%;
  margin-bottom: 6px;
}
</style>
