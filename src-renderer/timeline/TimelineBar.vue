<script setup lang="ts">
import { computed } from 'vue';
import { useShownStore } from '../stores/useShownStore.ts';
import { sameJson } from '../stores/sameJson.ts';
import { useCursorStore } from '../stores/useCursorStore.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { useLivePlanStore } from '../stores/useLivePlanStore.ts';
import GoalLane from './GoalLane.vue';
import { placeOf, spanText } from './placement.ts';
import PlayControls from './PlayControls.vue';
import TimeCursor from './TimeCursor.vue';
import { timelineOf } from './timelineOf.ts';

const project = useProjectStore();
const cursor = useCursorStore();
const shown = useShownStore();
const live = useLivePlanStore();

const timeline = computed(() => shown.scenario && timelineOf(shown.scenario));
const editable = computed(
  () => !project.state.readOnly && (live.isOn || sameJson(shown.document?.goals, project.document?.goals)),
);
const lanes = computed(() => {
  if (!timeline.value) return [];
  const { eclipses, sites } = timeline.value;
  return [
    { label: 'Eclipse', kind: 'eclipse', during: 'In shadow', never: 'Sunlit throughout', spans: eclipses },
    ...sites.map(({ label, passes }) => ({
      label,
      kind: 'site',
      during: 'In view',
      never: 'Never in view',
      spans: passes,
    })),
  ].map((lane) => ({ ...lane, spans: lane.spans.filter(({ from }) => from < cursor.duration) }));
});
</script>

<template>
  <section class="timeline" aria-label="Timeline">
    <PlayControls :start="timeline?.start" />
    <div class="lanes">
      <span class="muted label">Time (s)</span>
      <TimeCursor />
      <span class="muted label">Goals</span>
      <GoalLane :goals="timeline?.goals ?? []" :duration="cursor.duration" :editable="editable" />
      <template v-for="{ label, kind, during, never, spans } in lanes" :key="label">
        <span class="muted label ellipsis" :title="label">{{ label }}</span>
        <div
          class="lane"
          :class="kind"
          role="img"
          :aria-label="`${label}: ${spans.length > 0 ? `${during} ${spans.map(spanText).join(', ')}` : never}`"
        >
          <span
            v-for="span in spans"
            :key="span.from"
            class="span"
            :style="placeOf(span, cursor.duration)"
            :title="`${during}, ${spanText(span)}`"
          >
            <span>{{ during }}</span>
          </span>
          <span v-if="spans.length === 0" class="muted never">{{ never }}</span>
        </div>
      </template>
    </div>
  </section>
</template>

<style scoped>
.timeline {
  display: flex;
  gap: 12px;
  padding: 7px 16px 8px 12px;
  border-top: 1px solid var(--border);
  background: var(--background);
}
.lanes {
  position: relative;
  display: grid;
  flex: 1;
  grid-template-columns: fit-content(110px) minmax(0, 1fr);
  align-items: center;
  gap: 3px 10px;
  min-width: 0;
}
.label {
  font-size: 11px;
  line-height: 14px;
  text-align: right;
}
.lane {
  position: relative;
  height: 14px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--raised);
  font-size: 10px;
  line-height: 14px;
  white-space: nowrap;
}
.span {
  position: absolute;
  min-width: 1px;
  height: 100%;
  container-type: inline-size;
}
.span > span,
.never {
  padding-left: 10px;
}
@container (width < 64px) {
  .span > span {
    display: none;
  }
}
.eclipse .span {
  background: light-dark(#4a5363, #05070a);
  color: #e1e5ec;
}
.site .span {
  background: color-mix(in srgb, var(--good) 36%, var(--surface));
}
</style>
