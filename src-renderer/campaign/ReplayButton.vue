<script setup lang="ts">
import { Play } from '@lucide/vue';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { attempt } from '../ui/toasts.ts';
import UiButton from '../ui/UiButton.vue';
import { useCampaignStore } from './useCampaignStore.ts';

defineProps<{ member: number }>();
const project = useProjectStore();
const store = useCampaignStore();
</script>

<template>
  <UiButton
    class="replay"
    variant="quiet"
    :icon="Play"
    :label="`Replay run ${member}`"
    :disabled="project.state.readOnly"
    @click.stop="attempt(() => store.replay([member]))"
  >
    Replay
  </UiButton>
</template>

<style scoped>
.replay {
  --control-height: 22px;
  color: var(--accent);
}
</style>
