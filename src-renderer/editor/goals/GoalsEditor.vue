<script setup lang="ts">
import { ArrowDownNarrowWide, Plus } from '@lucide/vue';
import { computed } from 'vue';
import { valueAt, type JsonObject } from '../../../src-core/input/json.ts';
import { formatSeconds } from '../../../src-core/math/formatQuantity.ts';
import { useCursorStore } from '../../stores/useCursorStore.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import ActionMenu from '../../ui/ActionMenu.vue';
import type { MenuItem } from '../../ui/MenuItem.ts';
import UiButton from '../../ui/UiButton.vue';
import FoldingGroup from '../../form/fields/FoldingGroup.vue';
import FormSelect from '../../form/fields/FormSelect.vue';
import { itemsAt, spliced } from '../../form/fields/listEdits.ts';
import LongList from '../../form/fields/LongList.vue';
import SchemaForm from '../../form/SchemaForm.vue';
import { useEditorStore } from '../../form/useEditorStore.ts';
import ActivitiesEditor from '../activities/ActivitiesEditor.vue';
import AttitudeHistories from './AttitudeHistories.vue';
import { areGoalsInOrder, GOALS, startOfGoal, withGoalsExchanged, withGoalsSorted, withNewGoal } from './goalEdits.ts';
import GoalForm from './GoalForm.vue';
import { goalSummary } from './goalSummary.ts';
import InitialState from './InitialState.vue';

const project = useProjectStore();
const cursor = useCursorStore();
const editor = useEditorStore();

const goals = computed(() => itemsAt(project.document, GOALS));

const hasActivities = computed(() => itemsAt(project.document, ['activities']).length > 0);
const rows = computed(() =>
  goals.value.map((goal, index) => ({
    title: String(valueAt(goal, ['name']) || `Goal ${index + 1}`),
    summary: `${formatSeconds(startOfGoal(goal))} · ${goalSummary(project.document ?? {}, [...GOALS, index])}`,
  })),
);

function rearrange(document: JsonObject, open?: number): Promise<void> {
  project.setDocument(document);
  return editor.openOnly(GOALS, open);
}

async function add(): Promise<void> {
  const { document, index } = withNewGoal(project.document ?? {}, Math.round(cursor.time));
  await rearrange(document, index);
}

function menuOf(index: number): MenuItem[] {
  const move = (to: number) => () => rearrange(withGoalsExchanged(project.document ?? {}, Math.min(index, to)), to);
  return [
    { label: 'Move earlier', disabled: index === 0, run: move(index - 1) },
    { label: 'Move later', disabled: index === goals.value.length - 1, run: move(index + 1) },
    { label: 'Remove', startsGroup: true, run: () => rearrange(spliced(project.document ?? {}, GOALS, index, 1)) },
  ];
}
</script>

<template>
  <SchemaForm :path="[]" :only="['duration_s', 'tolerance_deg']" />
  <FoldingGroup
    :title="hasActivities ? 'Goals between activities' : 'Goals'"
    :path="GOALS"
    :summary="String(goals.length || 'none')"
    starts-open
  >
    <template #actions>
      <UiButton
        v-if="!areGoalsInOrder(project.document)"
        :icon="ArrowDownNarrowWide"
        @click="rearrange(withGoalsSorted(project.document ?? {}))"
        >Sort by time</UiButton
      >
      <UiButton variant="quiet" :icon="Plus" label="Add a goal at the time cursor" @click="add" />
    </template>
    <LongList
      v-slot="{ index }"
      :path="GOALS"
      :texts="rows.map(({ title, summary }) => `${title} ${summary}`)"
      noun="goals"
    >
      <FoldingGroup
        boxed
        :title="rows[index].title"
        :path="[...GOALS, index]"
        :summary="rows[index].summary"
        :starts-open="index === 0 && goals.length < 5 && !hasActivities"
      >
        <template #actions>
          <FormSelect
            v-if="editor.openGroups.get(`goals[${index}]`)"
            class="kind"
            :path="[...GOALS, index]"
            label="Kind of goal"
          />
          <ActionMenu class="more" :items="menuOf(index)" :label="`Actions on goal ${index + 1}`" />
        </template>
        <GoalForm :path="[...GOALS, index]" />
      </FoldingGroup>
    </LongList>
    <p v-if="goals.length === 0" class="muted">None, so the spacecraft is free: it only damps its rate.</p>
  </FoldingGroup>
  <ActivitiesEditor />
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
:deep(.more.button) {
  width: 20px;
}
</style>
