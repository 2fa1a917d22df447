<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { formatSeconds } from '../../../src-core/math/formatQuantity.ts';
import { useCursorStore } from '../../stores/useCursorStore.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import UiButton from '../../ui/UiButton.vue';
import { factsOf } from '../../stores/fieldFacts.ts';
import FieldProblems from '../../form/fields/FieldProblems.vue';
import FoldingGroup from '../../form/fields/FoldingGroup.vue';
import FormSelect from '../../form/fields/FormSelect.vue';
import { itemsAt, spliced } from '../../form/fields/listEdits.ts';
import SchemaForm from '../../form/SchemaForm.vue';
import { useEditorStore } from '../../form/useEditorStore.ts';
import { valueText } from '../../stores/valueText.ts';
import AttitudeHistories from './AttitudeHistories.vue';
import { GOALS, startOfGoal, withNewGoal } from './goalEdits.ts';
import InitialState from './InitialState.vue';

const project = useProjectStore();
const cursor = useCursorStore();
const editor = useEditorStore();

const goals = computed(() => itemsAt(project.document, GOALS));

function summaryOf(index: number): string {
  const { schema, value } = factsOf(project.document ?? {}, [...GOALS, index]);
  return `${formatSeconds(startOfGoal(value))} · ${valueText(schema, value).replace('Point an axis · ', '')}`;
}

async function add(): Promise<void> {
  if (!project.document) return;
  const { document, index } = withNewGoal(project.document, Math.round(cursor.time));
  project.setDocument(document);
  goals.value.forEach((_, other) => editor.openGroups.set(`goals[${other}]`, false));
  await editor.reveal([...GOALS, index]);
}

function remove(index: number): void {
  if (project.document) project.setDocument(spliced(project.document, GOALS, index, 1));
}
</script>

<template>
  <SchemaForm :path="[]" :only="['duration_s', 'tolerance_deg']" />
  <FoldingGroup title="Goals" :path="GOALS" :summary="String(goals.length || 'none')" starts-open>
    <template #actions>
      <UiButton variant="quiet" :icon="Plus" label="Add a goal at the time cursor" @click="add" />
    </template>
    <FoldingGroup
      v-for="(_, index) in goals"
      :key="index"
      boxed
      :title="`Goal ${index + 1}`"
      :path="[...GOALS, index]"
      :summary="summaryOf(index)"
      :starts-open="index === 0"
    >
      <template #actions>
        <FormSelect
          v-if="editor.openGroups.get(`goals[${index}]`)"
          class="kind"
          :path="[...GOALS, index]"
          label="Kind of goal"
        />
        <UiButton
          class="remove"
          variant="quiet"
          :icon="Trash2"
          :label="`Remove goal ${index + 1}`"
          @click="remove(index)"
        />
      </template>
      <FieldProblems :path="[...GOALS, index, 'type']" />
      <SchemaForm :path="[...GOALS, index]" />
    </FoldingGroup>
    <p v-if="goals.length === 0" class="muted">None, so the spacecraft is free: it only damps its rate.</p>
  </FoldingGroup>
  <InitialState />
  <AttitudeHistories />
  <FoldingGroup title="Name and description" :gathers="[['name'], ['description']]" summary="">
    <SchemaForm :path="[]" :only="['name', 'description']" />
  </FoldingGroup>
</template>

<style scoped>
.kind {
  width: var(--field-width);
  margin-right: -2px;
}
.remove.button {
  width: 20px;
}
</style>
