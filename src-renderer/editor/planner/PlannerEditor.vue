<script setup lang="ts">
import { computed } from 'vue';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import FoldingGroup from '../../form/fields/FoldingGroup.vue';
import GroupField from '../../form/fields/GroupField.vue';
import { itemsAt } from '../../form/fields/listEdits.ts';
import SchemaForm from '../../form/SchemaForm.vue';
import EarlierPlanField from './EarlierPlanField.vue';
import PassesEditor from './PassesEditor.vue';

const path = ['planner'];
const SEARCH = ['init_traj', 'starts', 'num_passes', 'time_limit_s'];
/** Whatever else the schema has goes with the search. */
const PLACED = ['preset', 'passes', 'constraints', 'disturbances', 'tvlqr', 'init_traj'];

const project = useProjectStore();
/** A preset only chooses passes, so beside given ones it is shown only to be reset. */
const showsPreset = computed(
  () =>
    itemsAt(project.document, [...path, 'passes']).length === 0 ||
    project.checked.scenario?.planner.preset !== 'automatic',
);
</script>

<template>
  <SchemaForm v-if="showsPreset" :path="path" :only="['preset']" />
  <GroupField :class="{ first: !showsPreset }" :path="[...path, 'constraints']" starts-open />
  <PassesEditor />
  <FoldingGroup title="Warm start and search" :gathers="SEARCH.map((key) => [...path, key])">
    <SchemaForm :path="[...path, 'init_traj']" />
    <EarlierPlanField />
    <SchemaForm :path="path" :omit="PLACED" />
  </FoldingGroup>
  <SchemaForm :path="path" :only="['disturbances', 'tvlqr']" />
</template>

<style scoped>
.first.group {
  margin-top: -9px;
}
</style>
