<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import UiButton from '../../ui/UiButton.vue';
import FoldingGroup from '../../form/fields/FoldingGroup.vue';

const path = ['attitude_histories'];
const project = useProjectStore();
const names = computed(() => Object.keys(project.document?.attitude_histories ?? {}));
</script>

<template>
  <FoldingGroup
    v-if="names.length > 0"
    title="Imported attitude histories"
    :path="path"
    :summary="String(names.length)"
  >
    <div v-for="name in names" :key="name" class="toolbar">
      <span class="ellipsis spacer">{{ name }}</span>
      <UiButton
        variant="quiet"
        :icon="Trash2"
        :label="`Remove ${name}`"
        @click="project.setField([...path, name], undefined)"
      />
    </div>
  </FoldingGroup>
</template>
