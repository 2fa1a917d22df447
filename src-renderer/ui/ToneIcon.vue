<script setup lang="ts">
import { CircleCheck, CircleX, TriangleAlert } from '@lucide/vue';

const { size = 14 } = defineProps<{ tone: 'good' | 'warning' | 'bad'; size?: number }>();

/** Each tone has its own shape, so that colour is never the only sign. */
const ICONS = { good: CircleCheck, warning: TriangleAlert, bad: CircleX };
</script>

<template>
  <component :is="ICONS[tone]" :size="size" :style="{ color: `var(--${tone})` }" aria-hidden="true" />
</template>
