<script setup lang="ts">
import { Crosshair, Focus, Layers } from '@lucide/vue';
import { onKeyStroke } from '@vueuse/core';
import { computed, nextTick, shallowRef, useTemplateRef, watch } from 'vue';
import { earthFixedToGeodetic } from '../../../src-core/environment/geodetic.ts';
import type { JsonObject } from '../../../src-core/input/json.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { unit, type Vec3 } from '../../../src-core/math/vec3.ts';
import type { Schedule } from '../../../src-core/schedule/Schedule.ts';
import type { Camera, ScreenPoint, Size, Viewpoint } from '../scene/Camera.ts';
import SceneCanvas from '../scene/SceneCanvas.vue';
import SceneReadout from '../scene/SceneReadout.vue';
import type { Shape } from '../scene/Shape.ts';
import { usePreference } from '../../stores/usePreference.ts';
import { DARK } from '../../../src-core/presentation/plot/palette.ts';
import ActionMenu from '../../ui/ActionMenu.vue';
import ColourSwatch from '../../ui/ColourSwatch.vue';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import UiButton from '../../ui/UiButton.vue';
import { cameraFor, CAMERAS, homeViewpoint, type CameraMode } from './cameras.ts';
import { globeShapes } from './globeShapes.ts';
import type { GlobeTrack } from './GlobeTrack.ts';
import { groundHit } from './ground.ts';
import { LAYERS, type Layer } from './layers.ts';
import { PALETTE } from './palette.ts';
import { formatPlace, readout } from './readout.ts';
import { SITE_STYLES } from './surroundingShapes.ts';
import { useGlobeContent } from './useGlobeContent.ts';
import { useGlobePainter } from './useGlobePainter.ts';
import { useTargetPicker } from '../../stores/useTargetPicker.ts';

const props = withDefaults(
  defineProps<{ scenario: JsonObject; schedule?: Schedule; tracks?: readonly GlobeTrack[] }>(),
  {
    tracks: () => [],
  },
);

const darkTheme = Object.fromEntries(Object.entries(DARK.colours).map(([name, colour]) => [`--${name}`, colour]));
const cameraOptions = Object.entries(CAMERAS).map(([value, label]) => ({ value: value as CameraMode, label }));

const canvas = useTemplateRef('canvas');
const { engine, reason, complete, paint } = useGlobePainter(useTemplateRef('host'), () => canvas.value?.repaint());
const { content, hidden } = useGlobeContent(props);
const world = computed(() => content.value?.moment.world);
const { picking, choose, cancel } = useTargetPicker();

const chosenMode = usePreference<CameraMode>('globe camera', 'closeUp');
const mode = computed(() =>
  picking.value || !Object.hasOwn(CAMERAS, chosenMode.value) ? 'earthFixed' : chosenMode.value,
);
const home = shallowRef<Viewpoint>({ azimuth: 0, elevation: 0, zoom: 1 });
const moved = shallowRef<Viewpoint>();
const viewpoint = computed({ get: () => moved.value ?? home.value, set: (value) => (moved.value = value) });

function findHome(): void {
  if (!content.value) return;
  const { moment, main } = content.value;
  home.value = homeViewpoint(mode.value, moment.world, main.history, moment.time, picking.value ? 0 : undefined);
}

function resetView(): void {
  moved.value = undefined;
  findHome();
}

// Not at every new history: the camera should stand still while iterations are replayed.
watch([() => content.value?.moment.world, () => props.tracks.length > 0], findHome, { immediate: true });
watch([mode, picking], resetView);

let camera: Camera | undefined;
const pointer = shallowRef<ScreenPoint>();

function groundAt(at: ScreenPoint): Vec3 | undefined {
  return camera && groundHit(camera.eye, camera.rayThrough(at));
}

const picture = computed(() => {
  const [shown, cameraMode, from] = [content.value, mode.value, viewpoint.value];
  const aiming = picking.value && { at: pointer.value };
  let shapes: Shape[] | undefined;
  return (context: CanvasRenderingContext2D, size: Size): void => {
    if (!shown) return;
    if (!shapes || camera?.size.width !== size.width || camera.size.height !== size.height) {
      const view = cameraFor(cameraMode, shown.moment, from, size);
      camera = view.camera;
      shapes = globeShapes(shown, camera, view.reach);
      const at = aiming && groundAt(aiming.at ?? { x: size.width / 2, y: size.height / 2 });
      if (at) shapes.unshift({ kind: 'mark', at, colour: PALETTE.pointer, symbol: 'ring', text: formatPlace(at) });
    }
    // A place is easier to find by day.
    const sun = aiming ? unit(camera.eye) : shown.moment.sun;
    paint(context, { camera, sun, shapes, showsOutlines: !shown.hidden.includes('outlines') });
  };
});

function onChoose(at: ScreenPoint): void {
  const hit = picking.value && groundAt(at);
  if (!hit) return;
  const { latitude, longitude } = earthFixedToGeodetic(hit);
  const rounded = (angle: number): number => Number((angle / DEGREE).toFixed(2));
  choose({ latitude_deg: rounded(latitude), longitude_deg: rounded(longitude) });
}

watch(picking, (asked) => asked && nextTick(() => canvas.value?.focus()), { immediate: true });
onKeyStroke('Escape', cancel);

const isInUse = (layer: Layer): boolean =>
  layer === 'sensors' || layer === 'sites' ? Boolean(world.value?.[layer].length) : true;
const layerItems = computed(() =>
  (Object.keys(LAYERS) as Layer[]).filter(isInUse).map((layer) => {
    const checked = !hidden.value.includes(layer);
    const run = (): unknown =>
      (hidden.value = checked ? [...hidden.value, layer] : hidden.value.filter((other) => other !== layer));
    return { label: LAYERS[layer], checked, run };
  }),
);
const readings = computed(
  () => content.value && !content.value.unknown && readout(content.value.moment, content.value.main),
);
const sites = computed(() => (hidden.value.includes('sites') ? [] : (world.value?.sites ?? [])));
/** Only a scenario with activities has sites of more than one kind to tell apart. */
const siteKey = computed(() =>
  sites.value.every(({ status }) => status === 'taken')
    ? []
    : [...Map.groupBy(sites.value, ({ status }) => status)].map(([status, { length }]) => ({
        ...SITE_STYLES[status],
        length,
      })),
);
const ghosts = computed(() => (hidden.value.includes('ghosts') ? [] : (content.value?.ghosts ?? [])));
</script>

<template>
  <section
    class="globe"
    aria-label="Globe"
    :style="{ ...darkTheme, background: PALETTE.space }"
    :data-engine="engine"
    :data-complete="complete"
  >
    <div class="picture" :class="{ picking }">
      <div ref="host" class="cesium" :class="{ ready: content && engine === 'cesium' }" aria-hidden="true" />
      <SceneCanvas
        ref="canvas"
        v-model="viewpoint"
        label="The spacecraft in orbit"
        :paint="picture"
        :zoom-range="mode === 'closeUp' ? [0.25, 2.5] : [0.4, 24]"
        :turn-rate="mode === 'closeUp' ? 0.008 : 0.005 / viewpoint.zoom"
        @reset="resetView"
        @choose="onChoose"
        @hover="pointer = $event"
      />
      <div v-if="picking" class="bar toolbar prompt" role="status">
        <Crosshair :size="14" aria-hidden="true" />
        <span class="spacer">Click the target. Drag to turn, scroll to zoom.</span>
        <UiButton @click="cancel">Cancel</UiButton>
      </div>
      <div v-else class="bar toolbar">
        <SegmentedControl v-model="chosenMode" :options="cameraOptions" label="Camera" />
        <span class="spacer" />
        <UiButton v-if="moved" :icon="Focus" label="Reset the view" @click="resetView" />
        <ActionMenu :items="layerItems" :icon="Layers" label="What the globe shows" variant="plain" />
      </div>
      <p v-if="content?.unknown && !picking" class="legend unknown" role="status">{{ content.unknown }}</p>
      <ul v-else-if="content && ghosts.length > 0 && !picking" class="legend" aria-label="Spacecraft shown">
        <li class="ellipsis"><ColourSwatch :colour="content.main.colour" /> {{ content.main.label }} (solid)</li>
        <li v-for="(ghost, index) in ghosts" :key="index" class="ellipsis">
          <ColourSwatch :colour="ghost.colour" /> {{ ghost.label }}
        </li>
      </ul>
      <p v-else-if="content && tracks.length === 0 && !picking" class="legend">Initial attitude</p>
      <p v-if="!content" class="notice" role="status">The globe appears when the scenario has no errors.</p>
      <ul v-if="siteKey.length > 0 && !picking" class="legend sites" aria-label="Sites">
        <li v-for="{ colour, symbol, words, length } in siteKey" :key="words">
          <span :style="{ color: colour }" aria-hidden="true">{{ symbol === 'cross' ? '×' : '●' }}</span> {{ length }}
          {{ words }}
        </li>
      </ul>
      <p class="credit">
        <span v-if="engine === 'plain'" :title="reason">Drawn without WebGL · Natural Earth</span>
        <span v-else>CesiumJS · Natural Earth</span>
      </p>
    </div>
    <SceneReadout v-if="readings" :readings="readings" label="Pointing at the time cursor" />
  </section>
</template>

<style scoped>
.globe {
  display: flex;
  flex-direction: column;
  height: 100%;
  min-height: 0;
  overflow: hidden;
  container-type: inline-size;
  color: var(--text);
  color-scheme: dark;
}
.picture {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: hidden;
}
.cesium,
.cesium :deep(.cesium-widget),
.cesium :deep(canvas) {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}
.cesium:not(.ready) {
  visibility: hidden;
}
.picking > canvas {
  cursor: crosshair;
}
.bar {
  position: absolute;
  inset: 8px 8px auto;
  pointer-events: none;
}
.bar > :deep(:not(span)) {
  pointer-events: auto;
}
/* In a narrow pane the cameras close up, so that the buttons beside them stay in view. */
@container (width < 330px) {
  .bar {
    flex-wrap: wrap;
    gap: 3px;
    inset: 8px 4px auto;
    font-size: 11px;
  }
  .bar :deep(label) {
    padding: 0 4px;
  }
  .bar > .spacer {
    margin-left: -3px;
  }
}
.prompt {
  padding: 4px 4px 4px 8px;
  border: 1px solid var(--accent);
  border-radius: 7px;
  background: var(--background);
}
.legend {
  position: absolute;
  top: 42px;
  left: 8px;
  max-width: 45%;
  padding: 3px 7px;
  border-radius: var(--radius);
  background: rgb(7 11 20 / 72%);
  font-size: 11px;
  list-style: none;
  pointer-events: none;
}
.unknown {
  max-width: calc(100% - 16px);
}
.sites {
  inset: 42px 8px auto auto;
}
.notice {
  position: absolute;
  inset: 50% 24px auto;
  padding: 8px 12px;
  border-radius: 7px;
  background: var(--background);
  text-align: center;
  translate: 0 -50%;
}
.credit {
  position: absolute;
  inset: auto 0 0;
  padding: 8px 10px 3px;
  background: linear-gradient(transparent, rgb(7 11 20 / 75%));
  color: #c5cedd;
  font-size: 10px;
  text-align: right;
  white-space: nowrap;
}
</style>
