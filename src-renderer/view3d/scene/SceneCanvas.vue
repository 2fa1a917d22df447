<script setup lang="ts">
/** A canvas that is turned and zoomed by pointer or keyboard, and painted only when something has changed. */
import { useDevicePixelRatio, useEventListener, useTimeoutFn } from '@vueuse/core';
import { onBeforeUnmount, useTemplateRef, watch } from 'vue';
import { clamp, DEGREE } from '../../../src-core/math/units.ts';
import { blankCanvas } from '../../ui/blankCanvas.ts';
import { useSize } from '../../ui/useSize.ts';
import type { ScreenPoint, Size, Viewpoint } from './Camera.ts';

const props = withDefaults(
  defineProps<{
    label: string;
    /** A new function is a new picture. */
    paint: (context: CanvasRenderingContext2D, size: Size) => void;
    zoomRange?: readonly [number, number];
    /** Radians for each pixel dragged. */
    turnRate?: number;
    /** In a scrolling form the wheel zooms only once the picture has the focus. */
    wheelNeedsFocus?: boolean;
  }>(),
  { zoomRange: () => [0.5, 4], turnRate: 0.008 },
);
const viewpoint = defineModel<Viewpoint>({ required: true });
const emit = defineEmits<{ reset: []; choose: [at: ScreenPoint]; hover: [at: ScreenPoint | undefined] }>();

const STEEPEST = 89.9 * DEGREE;
const KEY_STEP = 16;
const CLICK_SLACK = 4;
/** A new result moves the panes in several steps. The picture waits this long for them, and lets the plots go first. */
const LAYOUT_MS = 100;

const canvas = useTemplateRef('canvas');
const { width, height } = useSize(canvas);
const { pixelRatio } = useDevicePixelRatio();
let frame = 0;
let painted: Size | undefined;
let drag: { last: ScreenPoint; travel: number } | undefined;

function paintNow(): void {
  // This keeps it on the processor: it is small, and an emulated graphics card is far slower.
  const context = canvas.value?.getContext('2d', { willReadFrequently: true });
  if (!context || width.value < 1 || height.value < 1) return;
  painted = { width: width.value, height: height.value };
  blankCanvas(context, painted, pixelRatio.value);
  props.paint(context, painted);
}

function paintWhenIdle(): void {
  if ('requestIdleCallback' in window) requestIdleCallback(paintNow, { timeout: LAYOUT_MS });
  else paintNow();
}

const afterLayout = useTimeoutFn(paintWhenIdle, LAYOUT_MS, { immediate: false });

function onFrame(): void {
  frame = 0;
  const { offsetWidth, offsetHeight } = canvas.value ?? {};
  if (!painted || (painted.width === offsetWidth && painted.height === offsetHeight)) paintNow();
  else if (!afterLayout.isPending.value) afterLayout.start();
}

function repaint(): void {
  frame ||= requestAnimationFrame(onFrame);
}

watch([() => props.paint, viewpoint, width, height, pixelRatio], repaint);
useEventListener(document.fonts, 'loadingdone', repaint);
useEventListener(canvas, 'contextrestored', repaint);
onBeforeUnmount(() => cancelAnimationFrame(frame));

function turn(right: number, down: number): void {
  const { azimuth, elevation, zoom } = viewpoint.value;
  viewpoint.value = {
    azimuth: azimuth - right * props.turnRate,
    elevation: clamp(elevation + down * props.turnRate, -STEEPEST, STEEPEST),
    zoom,
  };
}

function magnify(factor: number): void {
  viewpoint.value = { ...viewpoint.value, zoom: clamp(viewpoint.value.zoom * factor, ...props.zoomRange) };
}

const pointOf = (event: MouseEvent): ScreenPoint => ({ x: event.offsetX, y: event.offsetY });

function onPointerDown(event: PointerEvent): void {
  if (event.button !== 0) return;
  canvas.value?.setPointerCapture(event.pointerId);
  drag = { last: pointOf(event), travel: 0 };
}

function onPointerMove(event: PointerEvent): void {
  const at = pointOf(event);
  if (!drag) return emit('hover', at);
  const [right, down] = [at.x - drag.last.x, at.y - drag.last.y];
  drag = { last: at, travel: drag.travel + Math.hypot(right, down) };
  if (drag.travel > CLICK_SLACK) turn(right, down);
}

function onPointerUp(event: PointerEvent): void {
  if (drag && drag.travel <= CLICK_SLACK) emit('choose', pointOf(event));
  drag = undefined;
}

function onWheel(event: WheelEvent): void {
  if (props.wheelNeedsFocus && document.activeElement !== canvas.value) return;
  event.preventDefault();
  const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 33 * event.deltaY;
  magnify(Math.exp(-0.0015 * pixels));
}

const KEYS: Readonly<Record<string, (step: number) => void>> = {
  ArrowLeft: (step) => turn(step, 0),
  ArrowRight: (step) => turn(-step, 0),
  ArrowUp: (step) => turn(0, step),
  ArrowDown: (step) => turn(0, -step),
  '+': () => magnify(1.25),
  '=': () => magnify(1.25),
  '-': () => magnify(0.8),
  '0': () => emit('reset'),
  Enter: () => emit('choose', { x: width.value / 2, y: height.value / 2 }),
};

function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(KEYS, event.key)) return;
  event.preventDefault();
  event.stopPropagation();
  emit('hover', undefined);
  KEYS[event.key](event.shiftKey ? 1 : KEY_STEP);
}

defineExpose({ repaint, focus: () => canvas.value?.focus() });
</script>

<template>
  <canvas
    ref="canvas"
    class="scene-canvas"
    role="application"
    aria-roledescription="3D view"
    tabindex="0"
    :aria-label="`${label}. Arrow keys turn it, plus and minus zoom, 0 resets.`"
    @pointerdown="onPointerDown"
    @pointermove="onPointerMove"
    @pointerup="onPointerUp"
    @pointercancel="drag = undefined"
    @pointerleave="emit('hover', undefined)"
    @wheel="onWheel"
    @keydown="onKey"
    @dblclick="emit('reset')"
  />
</template>

<style scoped>
.scene-canvas {
  object-fit: cover;
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  cursor: grab;
  touch-action: none;
  outline-offset: -2px;
}

.scene-canvas:active {
  cursor: grabbing;
}
</style>
