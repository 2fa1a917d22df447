<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import { formatSeconds } from '../../src-core/math/formatQuantity.ts';
import { clamp } from '../../src-core/math/units.ts';
import type { GoalResult } from '../../src-core/requirements/Assessment.ts';
import { useEditorStore } from '../form/useEditorStore.ts';
import { useCursorStore } from '../stores/useCursorStore.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { askedPath } from '../stores/scheduleOf.ts';
import { useShownStore } from '../stores/useShownStore.ts';
import ToneIcon from '../ui/ToneIcon.vue';
import { isInView, pixelsOf, placeOf, spanText, stepOf, type Viewport } from './placement.ts';
import TimelineLane from './TimelineLane.vue';
import type { GoalSpan } from './timelineOf.ts';

const { goals, results, view, editable } = defineProps<{
  goals: readonly GoalSpan[];
  /** The verdict on each goal, if a run is on show. */
  results?: readonly GoalResult[];
  view: Viewport;
  /** False for goals that are not the scenario's own: those of an old run, or of a schedule. */
  editable: boolean;
}>();

/** A goal narrower than this has no room for its grip and its mark. */
const ROOMY_PX = 24;
/** So many goals all get a grip, however narrow. */
const FEW_GOALS = 6;

const project = useProjectStore();
const cursor = useCursorStore();
const shown = useShownStore();
const editor = useEditorStore();
const lane = useTemplateRef('lane');

/** The grip that has the focus stays, however narrow its goal becomes. */
const held = ref<number>();
const step = computed(() => stepOf(view));
const drawn = computed(() => {
  const inView = [...goals.entries()].filter(([, goal]) => isInView(goal, view) && goal.from < view.to);
  return inView.map(([index, goal]) => {
    const result = results?.[index];
    const isRoomy = pixelsOf(goal, view) >= ROOMY_PX;
    const hasRoomBefore = index === 0 || pixelsOf(goals[index - 1], view) >= ROOMY_PX;
    const outcome = result && (result.met ? ': met' : `: missed, ${result.fault?.text}`);
    return {
      index,
      goal,
      isRoomy,
      tone: result && (result.met ? ('good' as const) : ('bad' as const)),
      title: `${goal.label}, ${spanText(goal)}${outcome ?? ''}`,
      window:
        goal.requiredFrom !== undefined || result?.met === false
          ? { from: goal.requiredFrom ?? goal.from, to: goal.to }
          : undefined,
      hasGrip:
        editable &&
        goal.from >= view.from &&
        (inView.length <= FEW_GOALS || (isRoomy && hasRoomBefore) || index === held.value),
    };
  });
});

/** Read from the scenario, since what is drawn can lag behind it while a live plan is made. */
const startOf = (index: number): number => project.checked.scenario?.goals[index]?.from_s ?? goals[index].from;

function move(index: number, t: number): void {
  const earliest = index === 0 ? 0 : goals[index - 1].from + step.value;
  const latest = Math.min(goals[index].to, cursor.duration) - step.value;
  if (earliest > latest) return;
  const from = clamp(Math.round(t / step.value) * step.value, earliest, latest);
  project.setField(['goals', index, 'from_s'], Number(from.toPrecision(12)));
}

function drag(index: number, event: PointerEvent): void {
  if (!lane.value || !(event.target as HTMLElement).hasPointerCapture(event.pointerId)) return;
  const { left, width } = lane.value.getBoundingClientRect();
  move(index, view.from + (view.to - view.from) * clamp((event.clientX - left) / width, 0, 1));
}

function choose(index: number): void {
  if (editable || shown.schedule) void editor.reveal(askedPath(['goals', index], shown.schedule));
  if (!editable) cursor.follow(goals[index].from);
}
</script>

<template>
  <TimelineLane label="Goals" :height="20">
    <div ref="lane" class="goal-lane" @pointerdown.stop>
      <template v-for="{ goal, index, isRoomy, tone, title, window, hasGrip } in drawn" :key="index">
        <button
          type="button"
          class="bare goal"
          :class="{ free: goal.isFree }"
          :style="placeOf(goal, view)"
          :title="title"
          :aria-label="title"
          :tabindex="isRoomy ? 0 : -1"
          @click="choose(index)"
          @dblclick.stop="cursor.zoomTo(goal)"
        >
          <template v-if="isRoomy">
            <ToneIcon v-if="tone && window" :tone="tone" :size="12" />
            <span class="ellipsis">{{ goal.label }}</span>
          </template>
        </button>
        <span v-if="window && isInView(window, view)" class="window" :class="tone" :style="placeOf(window, view)" />
        <span
          v-if="hasGrip"
          class="grip"
          role="slider"
          tabindex="0"
          :style="{ left: placeOf(goal, view).left }"
          :aria-label="`Start of goal ${index + 1}`"
          :aria-valuenow="goal.from"
          :aria-valuemin="0"
          :aria-valuemax="cursor.duration"
          :aria-valuetext="formatSeconds(goal.from)"
          :title="`Starts at ${formatSeconds(goal.from)}. Drag to move it.`"
          @focus="held = index"
          @blur="held = undefined"
          @pointerdown="($event.target as HTMLElement).setPointerCapture($event.pointerId)"
          @pointermove="drag(index, $event)"
          @keydown.left.prevent.stop="move(index, startOf(index) - step * ($event.shiftKey ? 10 : 1))"
          @keydown.right.prevent.stop="move(index, startOf(index) + step * ($event.shiftKey ? 10 : 1))"
        />
      </template>
    </div>
  </TimelineLane>
</template>

<style scoped>
.goal-lane {
  position: relative;
  contain: size layout;
  border-radius: 4px;
  background: repeating-linear-gradient(135deg, var(--raised) 0 3px, transparent 3px 6px);
}
.goal {
  position: absolute;
  display: flex;
  align-items: center;
  gap: 3px;
  height: 100%;
  overflow: hidden;
  border-radius: 3px;
  background: color-mix(in srgb, var(--accent) 20%, var(--surface));
  box-shadow: inset -1px 0 var(--background);
  font-size: 11.5px;
}
.goal > :first-child {
  margin-left: 8px;
}
.goal:hover {
  background: color-mix(in srgb, var(--accent) 30%, var(--surface));
}
.free {
  background: var(--raised);
}
/* A missed window is taller, so that colour is not the only sign. */
.window {
  position: absolute;
  z-index: 1;
  bottom: 0;
  min-width: 2px;
  height: 4px;
  background: var(--tone, var(--accent));
  pointer-events: none;
}
.window.bad {
  height: 100%;
  border-block: solid var(--tone);
  border-width: 2px 0 4px;
  background: linear-gradient(var(--tone), var(--tone)) left / 2px 100% no-repeat;
}
.grip {
  position: absolute;
  z-index: 1;
  width: 12px;
  height: 100%;
  margin-left: -4px;
  background: linear-gradient(var(--accent), var(--accent)) center / 4px 100% no-repeat;
  cursor: ew-resize;
  touch-action: none;
}
</style>
