<script setup lang="ts">
import { useDevicePixelRatio, useEventListener } from '@vueuse/core';
import { onMounted, useTemplateRef, watch } from 'vue';
import { blankCanvas } from '../ui/blankCanvas.ts';
import type { Mark } from './Mark.ts';
import { paintPlot } from './paintPlot.ts';

const { marks, width, height } = defineProps<{ marks: readonly Mark[]; width: number; height: number }>();

const canvas = useTemplateRef('canvas');
const { pixelRatio } = useDevicePixelRatio();

function paint(): void {
  const context = canvas.value?.getContext('2d');
  if (!context) return;
  blankCanvas(context, { width, height }, Math.max(1, pixelRatio.value));
  paintPlot(context, marks);
}

onMounted(paint);
watch([() => marks, () => width, () => height, pixelRatio], paint, { flush: 'post' });
useEventListener(document.fonts, 'loadingdone', paint);
</script>

<template>
  <!-- A canvas comes back blank after the graphics process has restarted. -->
  <canvas ref="canvas" role="img" :style="{ width: `${width}px`, height: `${height}px` }" @contextrestored="paint" />
</template>
