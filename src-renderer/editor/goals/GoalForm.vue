<script setup lang="ts">
import { BUDGET_ENTRIES } from '../../../src-core/guidance/budgetSchema.ts';
import type { FieldPath } from '../../../src-core/input/InputError.ts';
import { valueAt } from '../../../src-core/input/json.ts';
import FieldProblems from '../../form/fields/FieldProblems.vue';
import FoldingGroup from '../../form/fields/FoldingGroup.vue';
import GroupField from '../../form/fields/GroupField.vue';
import SchemaForm from '../../form/SchemaForm.vue';
import { useField } from '../../form/useField.ts';

/** The fields of a goal, in the list of goals or in an activity. */
const { path } = defineProps<{ path: FieldPath }>();
const { field } = useField(() => path);

const BUDGET = BUDGET_ENTRIES.map((entry) => entry.field);
const LAST = ['cones', 'power_W'];
</script>

<template>
  <FieldProblems :path="[...path, 'type']" />
  <SchemaForm :path="path" :omit="['require', ...LAST]" />
  <GroupField
    :path="[...path, 'require']"
    :starter="valueAt(field.value, ['type']) === 'free' ? { rate_deg_s: 0.5 } : { error_deg: 1 }"
    starts-open
  >
    <SchemaForm :path="[...path, 'require']" :omit="BUDGET" />
    <FoldingGroup title="Bounds on the pointing budget" :gathers="BUDGET.map((key) => [...path, 'require', key])">
      <SchemaForm :path="[...path, 'require']" :only="BUDGET" />
    </FoldingGroup>
  </GroupField>
  <SchemaForm :path="path" :only="LAST" />
</template>
