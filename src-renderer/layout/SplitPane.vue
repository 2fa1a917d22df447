<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import { clamp } from '../../src-core/math/units.ts';
import { usePreference } from '../stores/usePreference.ts';

const {
  name,
  initial = 50,
  direction = 'horizontal',
  min = 15,
  max = 85,
} = defineProps<{
  /** Its size is remembered under this name, and its handle is called by it. It is read once. */
  name: string;
  /** `horizontal` puts the panes side by side. */
  direction?: 'horizontal' | 'vertical';
  /** The first pane's share, in per cent; so are `min` and `max`. */
  initial?: number;
  min?: number;
  max?: number;
  /** Shows that pane alone; the other keeps its state. */
  only?: 'first' | 'second';
}>();

const root = useTemplateRef('root');
/** Zero until the user has moved it, so that `initial` may follow the window's size. */
const remembered = usePreference(`split ${name}`, 0);
const dragged = ref<number | null>(null);
const size = computed(() => clamp(dragged.value ?? (remembered.value || initial), min, max));

function grab(event: PointerEvent): void {
  (event.target as HTMLElement).setPointerCapture(event.pointerId);
  dragged.value = size.value;
}

function drag({ clientX, clientY }: PointerEvent): void {
  if (dragged.value === null || !root.value) return;
  const { left, top, width, height } = root.value.getBoundingClientRect();
  dragged.value = 100 * (direction === 'horizontal' ? (clientX - left) / width : (clientY - top) / height);
}

function release(): void {
  remembered.value = size.value;
  dragged.value = null;
}

function nudge(by: number): void {
  remembered.value = clamp(size.value + by, min, max);
}
</script>

<template>
  <div ref="root" class="split" :class="direction">
    <div v-show="only !== 'second'" class="pane" :style="{ flex: only ? 1 : `0 0 ${size}%` }">
      <slot name="first" />
    </div>
    <div
      v-if="!only"
      class="handle"
      role="separator"
      tabindex="0"
      :aria-label="`Resize: ${name}`"
      :aria-orientation="direction === 'horizontal' ? 'vertical' : 'horizontal'"
      :aria-valuenow="Math.round(size)"
      :aria-valuemin="min"
      :aria-valuemax="max"
      @pointerdown.prevent="grab"
      @pointermove="drag"
      @lostpointercapture="release"
      @dblclick="remembered = 0"
      @keydown.left.up.prevent="nudge(-2)"
      @keydown.right.down.prevent="nudge(2)"
    />
    <div v-show="only !== 'first'" class="pane spacer"><slot name="second" /></div>
  </div>
</template>

<style scoped>
.split {
  display: flex;
  width: 100%;
  min-width: 0;
  height: 100%;
  min-height: 0;
}
.vertical {
  flex-direction: column;
}
.pane {
  position: relative;
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  min-width: 0;
  min-height: 0;
}
.handle {
  position: relative;
  z-index: 2;
  flex: 0 0 1px;
  background: var(--border);
  outline: none;
  touch-action: none;
}
.handle::after {
  position: absolute;
  inset: 0 -3px;
  content: '';
  cursor: col-resize;
}
.vertical > .handle::after {
  inset: -3px 0;
  cursor: row-resize;
}
.handle:hover,
.handle:focus-visible {
  background: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
}
</style>
