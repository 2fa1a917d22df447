<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { buildSpacecraft } from '../../../src-core/spacecraft/buildSpacecraft.ts';
import type { Spacecraft } from '../../../src-core/spacecraft/Spacecraft.ts';
import type { SpacecraftSettings } from '../../../src-core/spacecraft/spacecraftSchema.ts';
import { bodyCamera, BODY_VIEWPOINT } from '../scene/bodyCamera.ts';
import type { Size } from '../scene/Camera.ts';
import { Hull } from '../scene/Hull.ts';
import { paintMarks } from '../scene/paintMarks.ts';
import { paintShapes } from '../scene/paintShapes.ts';
import SceneCanvas from '../scene/SceneCanvas.vue';
import { seriesColour, themeColours } from '../../stores/colours.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import ColourSwatch from '../../ui/ColourSwatch.vue';
import { previewShapes } from './previewShapes.ts';

/** Undefined while the scenario has an error: its last valid spacecraft stays, dimmed. */
const props = defineProps<{ spacecraft?: SpacecraftSettings }>();

const viewpoint = shallowRef(BODY_VIEWPOINT);
const project = useProjectStore();
const shown = computed<{ spacecraft: Spacecraft; hull: Hull; owner: string } | undefined>((previous) => {
  const owner = `${project.state.key} ${project.scenario?.id}`;
  if (!props.spacecraft) return previous?.owner === owner ? previous : undefined;
  const spacecraft = buildSpacecraft(props.spacecraft);
  return { spacecraft, hull: new Hull(spacecraft, props.spacecraft.mass_kg), owner };
});
const colours = computed(() => ({
  body: themeColours().muted,
  instrument: seriesColour(0),
  wheel: seriesColour(1),
  rod: seriesColour(2),
  torquer: seriesColour(3),
}));

const legend = computed(() => {
  if (!shown.value) return [];
  const { axes, wheels, rods, torquers } = shown.value.spacecraft;
  return [
    { label: 'Named axes', colour: colours.value.instrument, count: axes.size },
    { label: 'Wheels', colour: colours.value.wheel, count: wheels.length },
    { label: 'Rods', colour: colours.value.rod, count: rods.length },
    { label: 'Torquers', colour: colours.value.torquer, count: torquers.length },
  ].filter(({ count }) => count > 0);
});

const picture = computed(() => {
  const [model, tones, halo] = [shown.value, colours.value, themeColours().surface];
  return (context: CanvasRenderingContext2D, size: Size): void => {
    if (!model) return;
    const camera = bodyCamera(viewpoint.value, 1.12, size);
    const shapes = previewShapes(model.spacecraft, model.hull, tones, camera.pixel);
    paintShapes(context, camera, shapes);
    paintMarks(context, camera, shapes, halo);
  };
});
</script>

<template>
  <figure v-if="shown" class="preview card" :class="{ stale: !spacecraft }">
    <div class="picture">
      <SceneCanvas
        v-model="viewpoint"
        label="The spacecraft with its actuator and instrument axes"
        :paint="picture"
        wheel-needs-focus
        @reset="viewpoint = BODY_VIEWPOINT"
      />
    </div>
    <figcaption class="muted">
      <span v-for="{ label, colour } in legend" :key="label"><ColourSwatch :colour="colour" /> {{ label }}</span>
      <span class="source">Box from {{ shown.hull.source }}</span>
    </figcaption>
  </figure>
</template>

<style scoped>
.preview {
  display: flex;
  flex: none;
  flex-direction: column;
  height: 220px;
  overflow: hidden;
}
.picture {
  position: relative;
  flex: 1;
}
.stale .picture {
  opacity: 0.45;
}
figcaption {
  display: flex;
  flex-wrap: wrap;
  gap: 0 10px;
  padding: 0 8px 4px;
  font-size: 11px;
}
.source {
  margin-left: auto;
}
</style>
