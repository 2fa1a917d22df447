import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { usePreference } from '../stores/usePreference.ts';

/** Where campaigns are flown. It belongs to the machine, not to a scenario. */
export const usePlacementStore = defineStore('campaign placement', () => {
  const usesQueue = usePreference('campaign uses a queue', false);
  /** 0 stands for one for each core. */
  const workers = usePreference('campaign workers', 0);
  const remembered = usePreference<string>('campaign queue', 'redis://127.0.0.1:6379');
  const queue = ref(remembered.value);
  // Preferences are a plain file, so a password lasts only as long as the window.
  watch(
    queue,
    (address) =>
      (remembered.value = address.replace(/\/\/.*@/, '//').replace(/^(\w+:\/\/[^:]*):(?!\d*(\/|$)).*/, '$1')),
  );

  const request = computed(() =>
    usesQueue.value ? { queue: queue.value.trim() } : { workers: workers.value || undefined },
  );
  return { usesQueue, workers, queue, request };
});
