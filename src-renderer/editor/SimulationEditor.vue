<script setup lang="ts">
import TrueValuesNote from './TrueValuesNote.vue';
import FoldingGroup from '../form/fields/FoldingGroup.vue';
import GroupField from '../form/fields/GroupField.vue';
import SchemaForm from '../form/SchemaForm.vue';

const path = ['simulation'];
</script>

<template>
  <TrueValuesNote />
  <SchemaForm :path="path" :only="['controller']" />
  <FoldingGroup title="Stepping" starts-open>
    <SchemaForm :path="path" :omit="['controller', 'disturbances', 'navigation']" />
  </FoldingGroup>
  <GroupField :path="[...path, 'disturbances']" starts-open />
  <GroupField :path="[...path, 'navigation']" />
</template>
