<script setup lang="ts">
import { Focus } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import { formatNumber, formatQuantity } from '../../../src-core/math/formatQuantity.ts';
import { dot, norm } from '../../../src-core/math/vec3.ts';
import type { HistoryRun } from '../../../src-core/run/Run.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { trueScenario } from '../../../src-core/scenario/trueScenario.ts';
import { buildSpacecraft } from '../../../src-core/spacecraft/buildSpacecraft.ts';
import { bodyCamera, BODY_VIEWPOINT } from '../scene/bodyCamera.ts';
import type { Size } from '../scene/Camera.ts';
import { paintMarks } from '../scene/paintMarks.ts';
import { paintShapes } from '../scene/paintShapes.ts';
import type { Reading } from '../scene/Reading.ts';
import SceneCanvas from '../scene/SceneCanvas.vue';
import SceneReadout from '../scene/SceneReadout.vue';
import { useCursorStore } from '../../stores/useCursorStore.ts';
import { seriesColour, themeColours } from '../../stores/colours.ts';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import UiButton from '../../ui/UiButton.vue';
import { envelopeShapes, reachOf } from './envelopeShapes.ts';
import { fitsOf, longestVector, type Fit } from './fits.ts';
import { torquesAt } from './torquesAt.ts';

const props = defineProps<{ run: HistoryRun }>();

const NAMES = { wheels: 'Wheels', rods: 'Rods', torquers: 'Torquers', vectors: 'Vectors' };
/** The scale of a picture with nothing in it, N·m. */
const SMALLEST = 1e-12;

const cursor = useCursorStore();
const viewpoint = shallowRef(BODY_VIEWPOINT);
const chosenFit = ref<Fit>();

const spacecraft = computed(() => {
  const { scenario } = parseScenario(props.run.scenario);
  const truth = props.run.kind === 'simulation' ? trueScenario(scenario) : undefined;
  return buildSpacecraft((truth ? parseScenario(truth).scenario : scenario).spacecraft);
});
const torques = computed(() => torquesAt(spacecraft.value, props.run.result.history, cursor.time));
const fits = computed(() => fitsOf(spacecraft.value, props.run.result.history));
const options = computed(() =>
  [...fits.value.reaches.keys(), 'vectors' as const].map((value) => ({ value, label: NAMES[value] })),
);
const fit = computed<Fit>({
  get: () => options.value.find(({ value }) => value === chosenFit.value)?.value ?? fits.value.best,
  set: (value) => (chosenFit.value = value),
});
const size = computed(() =>
  Math.max(SMALLEST, (fit.value !== 'vectors' && fits.value.reaches.get(fit.value)) || longestVector(torques.value)),
);

const colours = computed(() => ({
  requested: seriesColour(0),
  wheels: seriesColour(1),
  rods: seriesColour(2),
  torquers: seriesColour(3),
  field: seriesColour(6),
  achieved: themeColours().text,
  axes: themeColours().muted,
}));

const picture = computed(() => {
  const [shown, fitted, tones, halo] = [torques.value, size.value, colours.value, themeColours().surface];
  return (context: CanvasRenderingContext2D, area: Size): void => {
    // Zooming changes the scale, not the camera, so that axes and cut-off vectors stay in the picture.
    const { zoom } = viewpoint.value;
    const camera = bodyCamera({ ...viewpoint.value, zoom: 1 }, 1.3, area);
    const shapes = envelopeShapes(shown, fitted / zoom, tones, camera.pixel);
    paintShapes(context, camera, shapes);
    paintMarks(context, camera, shapes, halo);
  };
});

function formatTorque(torque: number): string {
  if (torque >= 1) return formatQuantity(torque, 'N·m');
  return torque >= 1e-3 ? formatQuantity(torque * 1e3, 'mN·m') : formatQuantity(torque * 1e6, 'µN·m');
}

const readings = computed<Reading[]>(() => {
  const { sets, requested, achieved } = torques.value;
  const asked = requested ? norm(requested) : 0;
  const share =
    requested && asked > SMALLEST
      ? `, ${formatNumber((100 * dot(achieved, requested)) / asked ** 2)} % of the request`
      : '';
  return [
    ...(requested ? [{ colour: colours.value.requested, label: 'Requested', value: formatTorque(asked) }] : []),
    ...sets.map((set) => ({
      colour: colours.value[set.kind],
      label: NAMES[set.kind] + (set.limits.length > 0 ? `, up to ${formatTorque(reachOf(set))}` : ''),
      value: formatTorque(norm(set.torque)),
    })),
    { colour: colours.value.achieved, label: `Achieved${share}`, value: formatTorque(norm(achieved)) },
  ];
});
</script>

<template>
  <section class="envelope" aria-label="Torque envelope">
    <div class="toolbar">
      <span class="muted">Fit to</span>
      <SegmentedControl v-model="fit" :options="options" label="Fit the torque envelope to" />
      <span class="spacer" />
      <UiButton
        v-if="viewpoint !== BODY_VIEWPOINT"
        :icon="Focus"
        label="Reset the view"
        @click="viewpoint = BODY_VIEWPOINT"
      />
    </div>
    <div class="picture">
      <SceneCanvas
        v-model="viewpoint"
        label="The torques that the actuators can give, in body axes"
        :paint="picture"
        :zoom-range="[0.05, 200]"
        @reset="viewpoint = BODY_VIEWPOINT"
      />
      <p class="muted">Body axes, each to ±{{ formatTorque(size / viewpoint.zoom) }}</p>
    </div>
    <SceneReadout :readings="readings" label="Torques at the time cursor" />
  </section>
</template>

<style scoped>
.envelope {
  display: flex;
  flex-direction: column;
  height: 100%;
  min-height: 0;
}
.toolbar {
  padding: 8px 8px 0 10px;
}
.picture {
  position: relative;
  flex: 1;
  min-height: 0;
}
.picture p {
  position: absolute;
  bottom: 3px;
  left: 10px;
  font-size: 11px;
  pointer-events: none;
}
</style>
