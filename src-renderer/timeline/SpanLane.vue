<script setup lang="ts">
import { computed } from 'vue';
import { countOf } from '../../src-core/math/countOf.ts';
import type { LabelledSpan, Lane } from './lanes.ts';
import { isInView, pixelsOf, placeOf, spanText, type Viewport } from './placement.ts';
import TimelineLane from './TimelineLane.vue';

const { lane, view } = defineProps<{ lane: Lane; view: Viewport }>();

const LABEL_PX = 64;
const MOST_READ_ALOUD = 8;

const spans = computed(() => lane.spans.filter((span) => isInView(span, view)));
/** Labels of spans that overlap would be drawn over one another. */
function hasLabel(span: LabelledSpan): boolean {
  const overlaps = (other: LabelledSpan): boolean => other !== span && other.from < span.to && other.to > span.from;
  return pixelsOf(span, view) > LABEL_PX && !spans.value.some(overlaps);
}

const description = computed(() => {
  if (lane.spans.length === 0) return lane.never;
  if (spans.value.length > MOST_READ_ALOUD) return countOf(spans.value.length, 'span');
  return spans.value.map((span) => `${span.label} ${spanText(span)}`).join(', ');
});
</script>

<template>
  <TimelineLane :label="lane.label">
    <div class="lane" :class="lane.kind" role="img" :aria-label="`${lane.label}: ${description}`">
      <span
        v-for="(span, index) in spans"
        :key="index"
        class="span"
        :style="placeOf(span, view)"
        :title="`${span.label}, ${spanText(span)}`"
      >
        <span v-if="hasLabel(span)">{{ span.label }}</span>
      </span>
      <span v-if="lane.spans.length === 0" class="muted never">{{ lane.never }}</span>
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
.span {
  position: absolute;
  min-width: 1px;
  height: 100%;
  overflow: hidden;
  background: var(--fill);
}
.span > span,
.never {
  padding-left: 10px;
}
.eclipse {
  --fill: light-dark(#4a5363, #05070a);
}
.eclipse .span {
  color: #e1e5ec;
}
.access {
  --fill: color-mix(in srgb, var(--good) 30%, transparent);
}
.slew {
  --fill: color-mix(in srgb, var(--muted) 55%, var(--surface));
}
.blind {
  --fill: color-mix(in srgb, var(--warning) 45%, var(--surface));
}
</style>
