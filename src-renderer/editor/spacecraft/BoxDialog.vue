<script setup lang="ts">
import { computed, ref } from 'vue';
import { isJsonObject } from '../../../src-core/input/json.ts';
import { formatNumber } from '../../../src-core/math/formatQuantity.ts';
import { LONGEST_SIDE } from '../../../src-core/scenario/unitWarnings.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import { badTexts } from '../../ui/badText.ts';
import NumberInput from '../../ui/NumberInput.vue';
import ProblemList from '../../ui/ProblemList.vue';
import UiButton from '../../ui/UiButton.vue';
import UiCheckbox from '../../ui/UiCheckbox.vue';
import UiDialog from '../../ui/UiDialog.vue';
import { boxFaces, boxInertia, type BoxSize } from '../../form/spacecraft/box.ts';

const emit = defineEmits<{ close: [] }>();

const project = useProjectStore();
const spacecraft = isJsonObject(project.document?.spacecraft) ? project.document.spacecraft : {};

const mass = ref(typeof spacecraft.mass_kg === 'number' ? spacecraft.mass_kg : undefined);
const lengths = ref<(number | undefined)[]>([0.1, 0.1, 0.34]);
const setsInertia = ref(true);
const setsFaces = ref(true);

const isPositive = (value?: number): value is number => value !== undefined && value > 0;
const size = computed((): BoxSize | undefined => {
  const [x, y, z] = lengths.value;
  return isPositive(x) && isPositive(y) && isPositive(z) ? [x, y, z] : undefined;
});
const inertia = computed(() => size.value && isPositive(mass.value) && boxInertia(mass.value, size.value));
const alreadyBad = badTexts().length;
const isReady = computed(
  () => badTexts().length <= alreadyBad && size.value && (setsInertia.value ? inertia.value : setsFaces.value),
);
const warnings = computed(() => {
  const longest = Math.max(...(size.value ?? [0]));
  const message = `This box is ${longest} m long. If that is millimetres, type the unit too: ${longest} mm.`;
  return longest > LONGEST_SIDE ? [{ message }] : [];
});

function apply(): void {
  if (!size.value) return;
  project.setField(['spacecraft'], {
    ...spacecraft,
    ...(setsInertia.value && { mass_kg: mass.value, inertia_kg_m2: inertia.value }),
    ...(setsFaces.value && { faces: boxFaces(size.value) }),
  });
  emit('close');
}
</script>

<template>
  <UiDialog
    title="From a box"
    description="A uniform solid box, centred on the body’s origin."
    :width="440"
    @close="emit('close')"
  >
    <div class="inputs">
      <label v-for="(axis, index) in [...'xyz']" :key="axis">
        Along {{ axis }}
        <NumberInput
          v-model="lengths[index]"
          :label="`Along ${axis}`"
          unit="m"
          :invalid="!isPositive(lengths[index])"
        />
      </label>
      <label
        >Mass <NumberInput v-model="mass" label="Mass" unit="kg" :invalid="setsInertia && !isPositive(mass)"
      /></label>
    </div>
    <ProblemList :problems="warnings" tone="warning" />
    <div>
      <UiCheckbox v-model="setsInertia">
        Set the inertia
        <span v-if="inertia" class="muted">{{ inertia.map((row, i) => formatNumber(row[i])).join(', ') }} kg·m²</span>
      </UiCheckbox>
    </div>
    <UiCheckbox v-model="setsFaces">Replace the faces with its six</UiCheckbox>
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" :disabled="!isReady" @click="apply">Apply</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.inputs {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: 8px;
  margin-bottom: 10px;
}
.inputs label {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 3px;
}
</style>
