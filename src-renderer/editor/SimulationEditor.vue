<script setup lang="ts">
import { computed } from 'vue';
import { itemsAt } from '../form/fields/listEdits.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import TrueValuesNote from './TrueValuesNote.vue';
import FoldingGroup from '../form/fields/FoldingGroup.vue';
import GroupField from '../form/fields/GroupField.vue';
import SchemaForm from '../form/SchemaForm.vue';

const path = ['simulation'];
const project = useProjectStore();
const hasSensors = computed(() => itemsAt(project.document, ['spacecraft', 'sensors']).length > 0);
</script>

<template>
  <TrueValuesNote />
  <SchemaForm :path="path" :only="['controller']" />
  <FoldingGroup title="Stepping" starts-open>
    <SchemaForm :path="path" :omit="['controller', 'disturbances', 'estimator', 'navigation']" />
  </FoldingGroup>
  <GroupField :path="[...path, 'disturbances']" starts-open />
  <FoldingGroup
    title="Attitude knowledge"
    :gathers="[
      [...path, 'estimator'],
      [...path, 'navigation'],
    ]"
    :starts-open="hasSensors"
  >
    <SchemaForm :path="path" :only="['estimator', 'navigation']" />
  </FoldingGroup>
  <SchemaForm :path="[]" :only="['pointing_budget']" />
</template>
