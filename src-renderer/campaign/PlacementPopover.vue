<script setup lang="ts">
import { Cpu, Network } from '@lucide/vue';
import { MAX_WORKERS } from '../../src-core/api/campaignCalls.ts';
import { clamp } from '../../src-core/math/units.ts';
import PickerPopover from '../plots/PickerPopover.vue';
import NumberInput from '../ui/NumberInput.vue';
import SegmentedControl from '../ui/SegmentedControl.vue';
import { usePlacementStore } from './usePlacementStore.ts';

const PLACES = [
  { value: false, label: 'This machine' },
  { value: true, label: 'A queue' },
];

const placement = usePlacementStore();
</script>

<template>
  <PickerPopover
    :text="placement.usesQueue ? 'Queue' : 'Local'"
    label="Where the runs are flown"
    :icon="placement.usesQueue ? Network : Cpu"
  >
    <div class="placement">
      <SegmentedControl v-model="placement.usesQueue" :options="PLACES" label="Place" />
      <template v-if="placement.usesQueue">
        <label>Redis server <input v-model="placement.queue" class="input" spellcheck="false" /></label>
        <p class="muted">
          On each machine that is to fly runs, start <code>slewbench worker --queue</code> with this address. A password
          in it is not remembered.
        </p>
      </template>
      <template v-else>
        <label>
          Threads
          <NumberInput
            :model-value="placement.workers || undefined"
            label="Threads"
            placeholder="one for each core"
            integer
            @update:model-value="placement.workers = clamp(Math.round($event ?? 0), 0, MAX_WORKERS)"
          />
        </label>
        <p class="muted">The results are the same for any number.</p>
      </template>
    </div>
  </PickerPopover>
</template>

<style scoped>
.placement {
  display: grid;
  gap: 8px;
  width: 260px;
  padding: 6px;
}
label {
  display: grid;
  gap: 3px;
}
</style>
