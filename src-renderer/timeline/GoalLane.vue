<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { formatSeconds } from '../../src-core/math/formatQuantity.ts';
import { clamp } from '../../src-core/math/units.ts';
import { useEditorStore } from '../form/useEditorStore.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { placeOf, spanText, stepOf } from './placement.ts';
import type { GoalSpan } from './timelineOf.ts';

const { goals, duration } = defineProps<{
  goals: readonly GoalSpan[];
  duration: number;
  /** False for the goals of an old run, which are not the scenario's any more. */
  editable: boolean;
}>();

const project = useProjectStore();
const editor = useEditorStore();
const lane = useTemplateRef('lane');

const step = computed(() => stepOf(duration));
const visible = computed(() =>
  goals.map((goal, index) => ({ goal, index })).filter(({ goal }) => goal.from < duration),
);
/** Read from the scenario, since what is drawn can lag behind it while a live plan is made. */
const startOf = (index: number): number => project.checked.scenario?.goals[index]?.from_s ?? goals[index].from;

function move(index: number, t: number): void {
  const earliest = index === 0 ? 0 : goals[index - 1].from + step.value;
  const latest = Math.min(goals[index].to, duration) - step.value;
  if (earliest > latest) return;
  const from = clamp(Math.round(t / step.value) * step.value, earliest, latest);
  project.setField(['goals', index, 'from_s'], Number(from.toPrecision(12)));
}

function drag(index: number, event: PointerEvent): void {
  if (!lane.value || !(event.target as HTMLElement).hasPointerCapture(event.pointerId)) return;
  const { left, width } = lane.value.getBoundingClientRect();
  move(index, (duration * (event.clientX - left)) / width);
}
</script>

<template>
  <div ref="lane" class="goal-lane">
    <template v-for="{ goal, index } in visible" :key="index">
      <button
        type="button"
        class="bare goal"
        :class="{ free: goal.isFree }"
        :style="placeOf(goal, duration)"
        :title="`${goal.label}, ${spanText(goal)}`"
        :disabled="!editable"
        @click="editor.reveal(['goals', index])"
      >
        <span class="ellipsis">{{ goal.label }}</span>
      </button>
      <span
        v-if="editable"
        class="grip"
        role="slider"
        tabindex="0"
        :style="{ left: placeOf(goal, duration).left }"
        :aria-label="`Start of goal ${index + 1}`"
        :aria-valuenow="goal.from"
        :aria-valuemin="0"
        :aria-valuemax="duration"
        :aria-valuetext="formatSeconds(goal.from)"
        :title="`Starts at ${formatSeconds(goal.from)}. Drag to move it.`"
        @pointerdown="($event.target as HTMLElement).setPointerCapture($event.pointerId)"
        @pointermove="drag(index, $event)"
        @keydown.left.prevent="move(index, startOf(index) - step * ($event.shiftKey ? 10 : 1))"
        @keydown.right.prevent="move(index, startOf(index) + step * ($event.shiftKey ? 10 : 1))"
      />
    </template>
  </div>
</template>

<style scoped>
.goal-lane {
  position: relative;
  height: 20px;
  border-radius: 4px;
  background: repeating-linear-gradient(135deg, var(--raised) 0 3px, transparent 3px 6px);
}
.goal {
  position: absolute;
  display: flex;
  align-items: center;
  height: 100%;
  overflow: hidden;
  border-right: 1px solid var(--background);
  border-radius: 4px;
  background: color-mix(in srgb, var(--accent) 20%, var(--surface));
  font-size: 11.5px;
}
.goal span {
  padding: 0 4px 0 10px;
}
.goal:hover:not(:disabled) {
  background: color-mix(in srgb, var(--accent) 30%, var(--surface));
}
.goal:disabled {
  cursor: default;
}
.free {
  background: var(--raised);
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
