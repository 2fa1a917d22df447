<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { useSize } from '../ui/useSize.ts';
import { sameJson } from '../../src-core/input/sameJson.ts';
import { activitiesSchema } from '../../src-core/schedule/activitySchema.ts';
import { buildSensors } from '../../src-core/sensors/sensorTypes.ts';
import { buildSpacecraft } from '../../src-core/spacecraft/buildSpacecraft.ts';
import { timeAxisOf } from '../plots/timeAxisOf.ts';
import { useAxisGestures } from '../plots/useAxisGestures.ts';
import { assessmentOf } from '../stores/assessmentOf.ts';
import { useCursorStore } from '../stores/useCursorStore.ts';
import { useLivePlanStore } from '../stores/useLivePlanStore.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { useShownStore } from '../stores/useShownStore.ts';
import ActivityLane from './ActivityLane.vue';
import BatteryLane from './BatteryLane.vue';
import GoalLane from './GoalLane.vue';
import { blindLanes, slewLanes } from './lanes.ts';
import { placeOf } from './placement.ts';
import PlayControls from './PlayControls.vue';
import SpanLane from './SpanLane.vue';
import TimeCursor from './TimeCursor.vue';
import { timelineOf, type Timeline } from './timelineOf.ts';

const project = useProjectStore();
const cursor = useCursorStore();
const shown = useShownStore();
const live = useLivePlanStore();

const area = useTemplateRef('area');
const { width } = useSize(area);
const axis = timeAxisOf(cursor, () => cursor.duration);
const { selection } = useAxisGestures(area, () => axis);

const view = computed(() => ({ ...cursor.visible, pixels: width.value }));
const scheduled = computed(() => shown.schedule && activitiesSchema.parse(shown.asked?.activities));
const timeline = computed<Timeline | undefined>(
  (earlier) => shown.scenario && timelineOf(shown.scenario, scheduled.value, earlier),
);
const isScheduleEditable = computed(
  () =>
    !project.state.readOnly &&
    shown.run !== null &&
    sameJson(shown.run.scenario.activities, project.document?.activities),
);
const slews = computed(() => (shown.motion?.kind === 'plan' ? shown.motion.summary.slews : undefined));
const history = computed(() => shown.motion?.result.history);
const power = computed(() => shown.scenario?.spacecraft.power);
const editable = computed(
  () =>
    !project.state.readOnly &&
    !shown.schedule &&
    (live.isOn || sameJson(shown.document?.goals, project.document?.goals)),
);
const sensorLanes = computed(() => {
  if (!shown.scenario || !history.value?.signals.sensorBlind) return [];
  const { spacecraft } = shown.scenario;
  const names = buildSensors(spacecraft.sensors, buildSpacecraft(spacecraft)).map(({ label }) => label);
  return blindLanes(history.value, names);
});
const lanes = computed(() => [...slewLanes(slews.value), ...(timeline.value?.lanes ?? []), ...sensorLanes.value]);
</script>

<template>
  <section class="timeline" aria-label="Timeline">
    <PlayControls
      :start="timeline?.start"
      :axis="axis"
      :narrow="lanes.length >= 3 && Boolean(shown.schedule || power)"
    />
    <div ref="area" class="lanes">
      <TimeCursor :view="view" :start="timeline?.start" />
      <GoalLane
        :goals="timeline?.goals ?? []"
        :results="assessmentOf(shown.motion)?.goals"
        :view="view"
        :editable="editable"
      />
      <ActivityLane v-if="shown.schedule" :schedule="shown.schedule" :view="view" :editable="isScheduleEditable" />
      <SpanLane v-for="(lane, index) in lanes" :key="index" :lane="lane" :view="view" />
      <BatteryLane
        v-if="power && history?.signals.battery && width > 0"
        :history="history"
        :power="power"
        :view="view"
      />
      <span v-if="selection" class="selection" :style="placeOf({ from: selection[0], to: selection[1] }, view)" />
    </div>
  </section>
</template>

<style scoped>
.timeline {
  display: flex;
  padding: 7px 16px 8px 12px;
  border-top: 1px solid var(--border);
  background: var(--background);
}
.lanes {
  --labels: clamp(64px, 7vw, 110px);
  position: relative;
  display: grid;
  flex: 1;
  align-content: start;
  gap: 3px;
  min-width: 0;
  margin-left: var(--labels);
  touch-action: none;
  user-select: none;
}
.selection {
  position: absolute;
  inset-block: 0;
  background: var(--accent-soft);
  outline: 1px solid var(--accent);
  pointer-events: none;
}
</style>
