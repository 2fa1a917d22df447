<script setup lang="ts">
const { height = 12 } = defineProps<{ label: string; /** In pixels. */ height?: number }>();
</script>

<template>
  <div class="row" :style="{ height: `${height}px`, lineHeight: `${height}px` }">
    <span class="muted ellipsis label" :title="label" @pointerdown.stop>{{ label }}</span>
    <slot />
  </div>
</template>

<style scoped>
.row {
  position: relative;
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  font-size: 10px;
  white-space: nowrap;
}
.label {
  position: absolute;
  right: 100%;
  width: var(--labels);
  padding-right: 8px;
  font-size: 10.5px;
  text-align: right;
}
.label::first-letter {
  text-transform: uppercase;
}
</style>
