<script setup lang="ts">
import { useAppStore } from '../stores/useAppStore.ts';
import { attempt } from '../ui/toasts.ts';
import { fileNameOf } from '../../src-core/input/fileNameOf.ts';

const emit = defineEmits<{ choose: [path: string] }>();
const app = useAppStore();
void attempt(app.refreshRecentProjects);
</script>

<template>
  <ul v-if="app.recentProjects.length > 0" aria-label="Recent projects">
    <li v-for="path in app.recentProjects" :key="path">
      <button type="button" class="bare" :title="path" @click="emit('choose', path)">
        <span class="ellipsis name">{{ fileNameOf(path).replace(/\.slew$/i, '') }}</span>
        <span class="ellipsis muted">{{ path.slice(0, -fileNameOf(path).length) }}</span>
      </button>
    </li>
  </ul>
  <p v-else class="muted">Projects that you save or open will be listed here.</p>
</template>

<style scoped>
ul {
  margin: 0 -8px;
  padding: 0;
  list-style: none;
}
button {
  display: grid;
  width: 100%;
  padding: 4px 8px;
  border-radius: var(--radius);
}
button:hover {
  background: var(--raised);
}
.name {
  font-weight: 500;
}
</style>
