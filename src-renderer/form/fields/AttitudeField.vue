<script setup lang="ts">
import { computed } from 'vue';
import type { FieldPath } from '../../../src-core/input/InputError.ts';
import { isJsonObject } from '../../../src-core/input/json.ts';
import { IDENTITY } from '../../../src-core/math/quaternion.ts';
import { attitudeSchema, toQuaternion } from '../../../src-core/spacecraft/attitudeSchema.ts';
import UiSelect from '../../ui/UiSelect.vue';
import { useField } from '../useField.ts';
import { ATTITUDE_FORMS, attitudeFormOf, attitudeIn, type AttitudeForm } from './attitudeForms.ts';
import FieldRow from './FieldRow.vue';
import NumberCells from './NumberCells.vue';

const { path } = defineProps<{ path: FieldPath }>();
const { field, invalid, set } = useField(() => path);

const OPTIONS = ATTITUDE_FORMS.map((form) => ({ value: form, label: form.label }));

const given = computed(() => (isJsonObject(field.value.given) ? field.value.given : {}));
const form = computed(() => attitudeFormOf(given.value));

function convert(to?: AttitudeForm): void {
  if (to) set(attitudeIn(to, toQuaternion(attitudeSchema.safeParse(given.value).data)));
}
</script>

<template>
  <FieldRow :path="path">
    <UiSelect :label="`${field.title}: form`" :options="OPTIONS" :model-value="form" @update:model-value="convert" />
    <template #below>
      <NumberCells
        :values="[given[form.key], given.angle_deg]"
        :fallback="form.toCells(IDENTITY)"
        :labels="form.cells.map((cell) => `${field.title} ${cell}`)"
        :unit="form.cells.map((cell) => (cell.endsWith('°') ? '°' : undefined))"
        :digits="5"
        :invalid="invalid"
        @change="set(form.write($event))"
      />
      <div class="muted captions" aria-hidden="true">
        <span v-for="cell in form.cells" :key="cell">{{ cell }}</span>
      </div>
    </template>
  </FieldRow>
</template>

<style scoped>
.captions {
  display: flex;
  gap: 3px;
  font-size: 10.5px;
}
.captions span {
  flex: 1;
  padding-left: 7px;
}
</style>
