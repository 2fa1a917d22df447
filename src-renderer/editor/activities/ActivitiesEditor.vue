<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed } from 'vue';
import { valueAt, type Json, type JsonObject } from '../../../src-core/input/json.ts';
import { sameJson } from '../../../src-core/input/sameJson.ts';
import { formatSeconds } from '../../../src-core/math/formatQuantity.ts';
import { activityName } from '../../../src-core/schedule/activitySchema.ts';
import { runCommand } from '../../commands/commands.ts';
import FieldRow from '../../form/fields/FieldRow.vue';
import FoldingGroup from '../../form/fields/FoldingGroup.vue';
import FormSelect from '../../form/fields/FormSelect.vue';
import { itemsAt, spliced } from '../../form/fields/listEdits.ts';
import LongList from '../../form/fields/LongList.vue';
import SchemaForm from '../../form/SchemaForm.vue';
import { useEditorStore } from '../../form/useEditorStore.ts';
import { scheduleOf } from '../../stores/scheduleOf.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import ActionMenu from '../../ui/ActionMenu.vue';
import type { MenuItem } from '../../ui/MenuItem.ts';
import GoalForm from '../goals/GoalForm.vue';
import { goalSummary } from '../goals/goalSummary.ts';
import { ACTIVITIES, ACTIVITY_KINDS, withNewActivity } from './activityEdits.ts';

const project = useProjectStore();
const editor = useEditorStore();

const activities = computed(() => itemsAt(project.document, ACTIVITIES));

/** What the selected run did with an activity, as long as that is unchanged. */
function outcomeOf(activity: Json, index: number): { status: string; reason?: string } | undefined {
  const schedule = scheduleOf(project.run);
  if (!schedule || !sameJson(activity, valueAt(project.run?.scenario, [...ACTIVITIES, index]))) return undefined;
  const starts = schedule.placed.filter((each) => each.activity === index).map(({ from }) => formatSeconds(from));
  const reason = schedule.leftOut.find((each) => each.activity === index)?.reason;
  return { status: starts.length > 0 ? `at ${starts.join(', ')}` : 'left out', reason };
}

const rows = computed(() =>
  activities.value.map((activity, index) => {
    const outcome = outcomeOf(activity, index);
    const goal = goalSummary(project.document ?? {}, [...ACTIVITIES, index, 'goal']);
    const title = activityName({ name: String(valueAt(activity, ['name']) ?? '') }, index);
    return { title, summary: outcome ? `${outcome.status} · ${goal}` : goal, reason: outcome?.reason };
  }),
);

const additions: MenuItem[] = [
  ...Object.keys(ACTIVITY_KINDS).map((label) => ({
    label,
    run: () => rearrange(withNewActivity(project.document ?? {}, label), activities.value.length),
  })),
  { label: 'Sites from a CSV file…', startsGroup: true, run: () => runCommand('importFile') },
];

function rearrange(document: JsonObject, open?: number): Promise<void> {
  project.setDocument(document);
  return editor.openOnly(ACTIVITIES, open);
}

function menuOf(index: number): MenuItem[] {
  const splice = (removed: number, ...added: Json[]): JsonObject =>
    spliced(project.document ?? {}, ACTIVITIES, index, removed, ...added);
  return [
    { label: 'Duplicate', run: () => rearrange(splice(0, activities.value[index]), index + 1) },
    { label: 'Remove', startsGroup: true, run: () => rearrange(splice(1)) },
  ];
}
</script>

<template>
  <FoldingGroup
    title="Activities"
    :path="ACTIVITIES"
    :summary="String(activities.length || 'none')"
    :starts-open="activities.length > 0"
  >
    <template #actions><ActionMenu :icon="Plus" :items="additions" label="Add an activity" /></template>
    <LongList
      v-slot="{ index }"
      :path="ACTIVITIES"
      :texts="rows.map(({ title, summary }) => `${title} ${summary}`)"
      noun="activities"
    >
      <FoldingGroup boxed :title="rows[index].title" :path="[...ACTIVITIES, index]" :summary="rows[index].summary">
        <template #actions><ActionMenu :items="menuOf(index)" :label="`Actions on ${rows[index].title}`" /></template>
        <p v-if="rows[index].reason" class="muted reason">{{ rows[index].reason }}</p>
        <SchemaForm :path="[...ACTIVITIES, index]" :omit="['goal']" />
        <FieldRow :path="[...ACTIVITIES, index, 'goal']" shallow>
          <FormSelect :path="[...ACTIVITIES, index, 'goal']" label="Kind of goal" />
        </FieldRow>
        <GoalForm :path="[...ACTIVITIES, index, 'goal']" />
      </FoldingGroup>
    </LongList>
    <p v-if="activities.length === 0" class="muted">
      None. An activity says what is wanted, such as an image of a site, and Plan finds when to do it. A CSV file of
      sites that you drop on the window becomes activities.
    </p>
  </FoldingGroup>
</template>

<style scoped>
.reason {
  padding: 0 8px 4px 0;
  font-size: 11.5px;
}
</style>
