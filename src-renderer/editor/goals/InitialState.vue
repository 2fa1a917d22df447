<script setup lang="ts">
import { Crosshair } from '@lucide/vue';
import { computed } from 'vue';
import { valueAt } from '../../../src-core/input/json.ts';
import type { Vec3 } from '../../../src-core/math/vec3.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import ActionMenu from '../../ui/ActionMenu.vue';
import { axisName, namedAxes, POSITIVE_AXES } from '../../stores/bodyAxes.ts';
import { factsOf } from '../../stores/fieldFacts.ts';
import { attitudeFormOf, attitudeIn } from '../../form/fields/attitudeForms.ts';
import FoldingGroup from '../../form/fields/FoldingGroup.vue';
import SchemaForm from '../../form/SchemaForm.vue';
import { aimedAttitude, RESTING_TARGETS } from './aimedAttitude.ts';

const ATTITUDE = ['initial', 'attitude'];

const project = useProjectStore();

function aim(axis: string | Vec3, target: keyof typeof RESTING_TARGETS): void {
  const { scenario } = project.checked;
  const form = attitudeFormOf(valueAt(project.document, ATTITUDE));
  if (scenario) project.setField(ATTITUDE, attitudeIn(form, aimedAttitude(scenario, axis, target)));
}

const aims = computed(() => {
  const names = Object.keys(namedAxes(project.document));
  return (['nadir', 'sun'] as const).flatMap((target, group) =>
    (names.length > 0 ? names : POSITIVE_AXES).map((axis, index) => ({
      label: `${typeof axis === 'string' ? axis : axisName(axis)} to ${RESTING_TARGETS[target]}`,
      startsGroup: group > 0 && index === 0,
      run: () => aim(axis, target),
    })),
  );
});
</script>

<template>
  <FoldingGroup title="Initial state" :path="['initial']" starts-open>
    <template v-if="factsOf(project.document ?? {}, ['initial', 'frame']).value === 'inertial'" #actions>
      <ActionMenu
        variant="quiet"
        text="Aim"
        label="Turn the initial attitude so that an axis is on the nadir or the Sun"
        :icon="Crosshair"
        :items="aims"
        :disabled="!project.checked.scenario"
      />
    </template>
    <SchemaForm :path="['initial']" />
  </FoldingGroup>
</template>
