<script setup lang="ts">
const model = defineModel<boolean>();
defineProps<{ /** Its name, when it has no text beside it. */ label?: string; disabled?: boolean }>();
</script>

<template>
  <label class="checkbox">
    <input v-model="model" type="checkbox" :aria-label="label" :disabled="disabled" />
    <slot />
  </label>
</template>

<style scoped>
.checkbox {
  display: inline-flex;
  align-items: center;
  gap: 6px;
  min-height: 24px;
  cursor: pointer;
}
input {
  flex: none;
  width: 14px;
  height: 14px;
  margin: 0;
}
</style>
