<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed } from 'vue';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import { notify } from '../../ui/toasts.ts';
import UiButton from '../../ui/UiButton.vue';
import FieldProblems from '../../form/fields/FieldProblems.vue';
import FoldingGroup from '../../form/fields/FoldingGroup.vue';
import NumberCells from '../../form/fields/NumberCells.vue';
import { namedAxes } from '../../stores/bodyAxes.ts';
import { useEditorStore } from '../../form/useEditorStore.ts';
import { renamedAxis } from './renamedAxis.ts';

const path = ['spacecraft', 'axes'];
const LIKELY_NAMES = ['camera', 'tracker', 'antenna', 'panel'];

const project = useProjectStore();
const editor = useEditorStore();
const axes = computed(() => namedAxes(project.document));
const names = computed(() => Object.keys(axes.value));

function add(): void {
  const candidates = [...LIKELY_NAMES, ...names.value.map((_, index) => `axis${index + 1}`)];
  project.setField([...path, candidates.find((name) => !names.value.includes(name)) ?? 'axis'], [0, 0, 1]);
  editor.openGroups.set('spacecraft.axes', true);
}

function rename(from: string, event: Event): void {
  const input = event.target as HTMLInputElement;
  const to = input.value.trim();
  input.value = from;
  if (to === '' || to === from || !project.document) return;
  if (names.value.includes(to)) notify(`There is already an axis called ${to}.`, 'warning');
  else project.setDocument(renamedAxis(project.document, from, to));
}
</script>

<template>
  <FoldingGroup title="Named axes" :path="path" :summary="names.join(', ') || 'none'" :starts-open="names.length > 0">
    <template #actions><UiButton variant="quiet" :icon="Plus" label="Add a named axis" @click="add" /></template>
    <template v-for="(name, index) in names" :key="index">
      <div class="axis">
        <input
          class="input"
          :aria-label="`Name of axis ${index + 1}`"
          spellcheck="false"
          :value="name"
          @change="rename(name, $event)"
        />
        <NumberCells
          :values="axes[name]"
          :labels="[...'xyz'].map((axis) => `${name} ${axis}`)"
          @change="project.setField([...path, name], $event)"
        />
        <UiButton
          class="remove"
          variant="quiet"
          :icon="X"
          :label="`Remove ${name}`"
          @click="project.setField([...path, name], undefined)"
        />
      </div>
      <FieldProblems :path="[...path, name]" deep />
    </template>
    <p v-if="names.length === 0" class="muted">None. Name an instrument’s direction to use it in goals and cones.</p>
  </FoldingGroup>
</template>

<style scoped>
.axis {
  display: grid;
  grid-template-columns: minmax(0, 1fr) var(--field-width) 20px;
  padding: 2px 0;
}
.axis > input {
  margin-right: 8px;
}
.axis > .remove {
  width: 20px;
}
</style>
