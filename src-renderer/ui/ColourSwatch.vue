<script setup lang="ts">
defineProps<{ colour: string }>();
</script>

<template>
  <span class="swatch" :style="{ background: colour }" aria-hidden="true" />
</template>

<style scoped>
.swatch {
  display: inline-block;
  flex: none;
  width: 9px;
  height: 9px;
  border-radius: 3px;
}
</style>
