<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { formatTick } from '../../src-core/presentation/plot/formatTick.ts';
import { useSize } from '../ui/useSize.ts';
import { MARGIN, ticksAcross } from './plotMarks.ts';
import type { SharedAxis } from './SharedAxis.ts';
import { visibleRange } from './zoom.ts';

/** The numbers of the shared axis, once under a column of plots rather than under each. */
const { axis } = defineProps<{ axis: SharedAxis }>();

const { width } = useSize(useTemplateRef<HTMLElement>('scale'));
const ticks = computed(() => {
  const range = visibleRange(axis);
  return ticksAcross({ range, whole: axis.whole }, width.value).map((tick) => {
    const share = (tick - range[0]) / (range[1] - range[0]);
    // A number at an end is moved in, clear of the axis's name and of the pane's edge.
    const shift = share < 0.03 ? '-3px' : share > 0.97 ? 'calc(10px - 100%)' : '-50%';
    return { text: formatTick(tick), style: { left: `${100 * share}%`, translate: shift } };
  });
});
</script>

<template>
  <div class="muted ruler" aria-hidden="true" :style="{ marginRight: `${MARGIN.right}px` }">
    <span class="name" :style="{ width: `${MARGIN.left}px` }">{{ axis.name }}</span>
    <div ref="scale" class="spacer scale">
      <span v-for="{ text, style } in ticks" :key="text" :style="style">{{ text }}</span>
    </div>
  </div>
</template>

<style scoped>
.ruler {
  display: flex;
  font-size: 11px;
  line-height: 19px;
  white-space: nowrap;
}
.name {
  flex: none;
  padding-left: 5px;
  font-size: 10px;
}
.scale {
  position: relative;
}
.scale span {
  position: absolute;
}
</style>
