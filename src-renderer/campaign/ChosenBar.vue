<script setup lang="ts">
import { Play, X } from '@lucide/vue';
import { computed } from 'vue';
import { MAX_REPLAYS } from '../../src-core/api/campaignCalls.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { attempt } from '../ui/toasts.ts';
import UiButton from '../ui/UiButton.vue';
import { useCampaignStore } from './useCampaignStore.ts';

/** What to do to choose runs, while none is chosen. */
defineProps<{ hint: string }>();

const project = useProjectStore();
const store = useCampaignStore();
const words = computed(() => {
  const { chosen } = store;
  return chosen.length > 5
    ? `${chosen.length} runs chosen`
    : `Chosen: ${chosen.length > 1 ? 'runs' : 'run'} ${chosen.join(', ')}`;
});
const tooMany = computed(() => store.chosen.length > MAX_REPLAYS);
</script>

<template>
  <div class="toolbar chosen">
    <span class="muted ellipsis spacer"><slot /></span>
    <span v-if="store.chosen.length === 0" class="muted ellipsis">{{ hint }}</span>
    <template v-else>
      <span>{{ words }}</span>
      <UiButton
        :icon="Play"
        :disabled="tooMany || project.state.readOnly"
        :title="
          tooMany
            ? `At most ${MAX_REPLAYS} runs can be replayed at once`
            : 'Fly again, bit for bit, and open on the globe'
        "
        @click="attempt(() => store.replay(store.chosen))"
      >
        Replay chosen
      </UiButton>
      <UiButton variant="quiet" :icon="X" label="Choose none" @click="store.chosen = []" />
    </template>
  </div>
</template>

<style scoped>
.chosen {
  flex: none;
  min-height: var(--control-height);
}
</style>
