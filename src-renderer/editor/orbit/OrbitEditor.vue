<script setup lang="ts">
import { FileDown } from '@lucide/vue';
import { computed } from 'vue';
import { InputError } from '../../../src-core/input/InputError.ts';
import type { JsonObject } from '../../../src-core/input/json.ts';
import { formatAngle, formatQuantity } from '../../../src-core/math/formatQuantity.ts';
import { EARTH_RADIUS, KM } from '../../../src-core/orbit/constants.ts';
import { conicThrough, type Conic } from '../../../src-core/orbit/elements.ts';
import CommandButton from '../../commands/CommandButton.vue';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import FieldProblems from '../../form/fields/FieldProblems.vue';
import GroupField from '../../form/fields/GroupField.vue';
import SchemaForm from '../../form/SchemaForm.vue';
import { stateAtStart } from '../../form/convertedOrbit.ts';

const project = useProjectStore();

function conicOf(document: JsonObject): Conic | undefined {
  try {
    return conicThrough(stateAtStart(document));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** What an engineer knows the orbit by, so that a slipped digit shows at once. */
const facts = computed(() => {
  const conic = conicOf(project.document ?? {});
  const altitude = (radius = NaN): string => formatQuantity((radius - EARTH_RADIUS) / KM, 'km');
  return {
    Perigee: altitude(conic?.perigeeRadius),
    Apogee: altitude(conic?.apogeeRadius),
    Period: formatQuantity(conic ? conic.period / 60 : null, 'min'),
    Inclination: formatAngle(conic?.inclination ?? null),
  };
});
</script>

<template>
  <dl class="card facts" title="Of the osculating orbit at the start; heights are above the equator’s radius">
    <div v-for="(value, name) in facts" :key="name">
      <dt class="muted">{{ name }}</dt>
      <dd>{{ value }}</dd>
    </div>
  </dl>
  <SchemaForm :path="[]" :only="['start', 'orbit']" />
  <FieldProblems :path="['orbit', 'segments']" deep />
  <div class="import">
    <CommandButton command="importFile" :icon="FileDown">Import a TLE, OMM, OPM or OEM…</CommandButton>
  </div>
  <GroupField :path="['environment']" starts-open />
</template>

<style scoped>
.facts {
  display: flex;
  justify-content: space-between;
  margin: 2px 6px 8px 0;
  padding: 7px 10px;
  font-variant-numeric: tabular-nums;
}
dt {
  font-size: 11px;
}
dd {
  font-weight: 600;
}
.import {
  margin: 8px 0 12px;
}
</style>
