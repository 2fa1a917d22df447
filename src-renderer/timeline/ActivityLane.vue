<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import { formatSeconds } from '../../src-core/math/formatQuantity.ts';
import { clamp } from '../../src-core/math/units.ts';
import type { Placement, Schedule } from '../../src-core/schedule/Schedule.ts';
import { runCommand } from '../commands/commands.ts';
import { useEditorStore } from '../form/useEditorStore.ts';
import { useCursorStore } from '../stores/useCursorStore.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { useSidewaysDrag } from '../ui/useSidewaysDrag.ts';
import { isInView, pixelsOf, placeOf, spanText, type Viewport } from './placement.ts';
import TimelineLane from './TimelineLane.vue';

const { schedule, view, editable } = defineProps<{
  schedule: Schedule;
  view: Viewport;
  /** False once the scenario's activities are no longer those of the schedule. */
  editable: boolean;
}>();

/** A window narrower than this is too small to drag along, so a click zooms to it. */
const ROOMY_PX = 40;

const project = useProjectStore();
const cursor = useCursorStore();
const editor = useEditorStore();

/** The activity that is being moved, and its new start. */
const moved = shallowRef<{ placement: Placement; from: number }>();
watch([() => schedule, () => editable], () => editable && (moved.value = undefined));

const latestOf = ({ from, to, window }: Placement): number => Math.floor(window.to - (to - from));

const shown = computed(() =>
  schedule.placed
    .filter(({ window }) => isInView(window, view))
    .map((placement) => {
      const from = moved.value?.placement === placement ? moved.value.from : placement.from;
      const span = { from, to: from + placement.to - placement.from };
      const isRoomy = pixelsOf(placement.window, view) >= ROOMY_PX;
      const canMove = editable && isRoomy && latestOf(placement) > Math.ceil(placement.window.from);
      const hint = canMove ? 'Drag it along its window to plan again.' : 'Click to zoom to it.';
      return { placement, span, isRoomy, canMove, title: `${placement.name}, ${spanText(span)}. ${hint}` };
    }),
);

function moveTo(placement: Placement, t: number): void {
  moved.value = { placement, from: clamp(Math.round(t), Math.ceil(placement.window.from), latestOf(placement)) };
}

let grabbed: Placement | undefined;
const drag = useSidewaysDrag(() => (pixels) => {
  if (grabbed) moveTo(grabbed, grabbed.from + (pixels * (view.to - view.from)) / view.pixels);
});

function grab(placement: Placement, canMove: boolean, event: PointerEvent): void {
  grabbed = canMove ? placement : undefined;
  drag.pointerdown(event);
}

function nudge(placement: Placement, direction: 1 | -1, { shiftKey }: KeyboardEvent): void {
  const from = moved.value?.placement === placement ? moved.value.from : placement.from;
  moveTo(placement, from + direction * (shiftKey ? 10 : 1));
}

/** A click ends a drag, and Enter ends a move by the keys. Where nothing has moved, they show the activity. */
function finish(placement: Placement, isRoomy: boolean): void {
  const { activity, window } = placement;
  if (editable && moved.value?.placement === placement && moved.value.from !== placement.from) {
    const { from } = moved.value;
    const times = schedule.placed.filter((each) => each.activity === activity);
    project.setField(
      ['activities', activity, 'start_s'],
      times.map((each) => (each === placement ? from : each.from)),
    );
    runCommand('plan');
    return;
  }
  if (!isRoomy) cursor.zoomTo(window);
  cursor.follow(placement.from);
  if (editable && isRoomy) void editor.reveal(['activities', activity]);
}
</script>

<template>
  <TimelineLane label="Activities" :height="16">
    <div class="lane">
      <template v-for="{ placement, span, isRoomy, canMove, title } in shown" :key="placement.goal">
        <span v-if="isRoomy" class="window" :style="placeOf(placement.window, view)" />
        <button
          v-if="isInView(span, view)"
          type="button"
          class="bare activity"
          :class="{ movable: canMove, pinned: placement.pinned }"
          :style="placeOf(span, view)"
          :title="title"
          :aria-label="`${placement.name}, at ${formatSeconds(span.from)}`"
          @pointerdown.stop="grab(placement, canMove, $event)"
          @pointermove="drag.pointermove"
          @lostpointercapture="drag.lostpointercapture"
          @pointerup.stop
          @click="finish(placement, isRoomy)"
          @dblclick.stop
          @blur="editable && (moved = undefined)"
          @keydown.left.prevent.stop="canMove && nudge(placement, -1, $event)"
          @keydown.right.prevent.stop="canMove && nudge(placement, 1, $event)"
        >
          <span v-if="pixelsOf(span, view) > 24" class="ellipsis">{{ placement.name }}</span>
        </button>
      </template>
    </div>
  </TimelineLane>
</template>

<style scoped>
.lane {
  position: relative;
  contain: strict;
  overflow: hidden;
  border-radius: 3px;
  background: var(--raised);
}
.window {
  position: absolute;
  height: 100%;
  border: 1px dashed var(--accent);
  border-radius: 3px;
  background: var(--accent-soft);
}
/* The windows of neighbours overlap, so only that of the activity in hand is drawn. */
.window:not(:has(+ .activity:is(:hover, :focus))) {
  display: none;
}
.activity {
  position: absolute;
  z-index: 1;
  display: flex;
  min-width: 3px;
  height: 100%;
  border-radius: 2px;
  background: var(--accent);
  color: var(--surface);
  font-weight: 600;
}
.activity span {
  padding: 0 3px;
}
.movable {
  min-width: 8px;
  cursor: ew-resize;
}
.pinned {
  box-shadow: inset 2px 0 var(--text);
}
</style>
