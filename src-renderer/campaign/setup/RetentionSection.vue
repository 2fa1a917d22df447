<script setup lang="ts">
import { ListChecks } from '@lucide/vue';
import { computed } from 'vue';
import { verdictLength } from '../../../src-core/campaign/MemberVerdict.ts';
import { SIGNAL_IDS, SIGNALS, type SignalId } from '../../../src-core/history/signals.ts';
import { valueAt } from '../../../src-core/input/json.ts';
import { formatNumber } from '../../../src-core/math/formatQuantity.ts';
import { campaignSchema } from '../../../src-core/scenario/campaignSchema.ts';
import { signalWidth } from '../../../src-core/scenario/signalWidth.ts';
import PickerPopover from '../../plots/PickerPopover.vue';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import NumberInput from '../../ui/NumberInput.vue';
import UiCheckbox from '../../ui/UiCheckbox.vue';
import { useCampaignStore } from '../useCampaignStore.ts';

const DEFAULTS = campaignSchema.parse({}).retain;
const SIGNALS_PLACE = ['campaign', 'retain', 'signals'];
const SAMPLES_PLACE = ['campaign', 'retain', 'samples'];

const project = useProjectStore();
const store = useCampaignStore();

const kept = computed(() => {
  const written = valueAt(project.document, SIGNALS_PLACE);
  return SIGNAL_IDS.filter((id) => (Array.isArray(written) ? written : DEFAULTS.signals).includes(id));
});

const samples = computed(() => valueAt(project.document, SAMPLES_PLACE) as number | undefined);

function keep(id: SignalId, on: boolean | undefined): void {
  project.setField(
    SIGNALS_PLACE,
    SIGNAL_IDS.filter((each) => (each === id ? on : kept.value.includes(each))),
  );
}

const size = computed(() => {
  const { campaign } = store.draft;
  const spacecraft = project.checked.scenario?.spacecraft;
  if (!campaign || !spacecraft) return '';
  const widths = kept.value.map((id) => signalWidth(id, spacecraft));
  const { times, columns, criteria } = campaign.brief;
  const bytes =
    campaign.runs *
    (4 * times.length * widths.reduce((a, b) => a + b, 0) +
      8 * (columns.length + verdictLength(criteria.length)) +
      100);
  return `About ${bytes < 1e9 ? `${formatNumber(bytes / 1e6, 2)} MB` : `${formatNumber(bytes / 1e9, 2)} GB`} in the project.`;
});
</script>

<template>
  <section class="group">
    <div class="toolbar">
      <h3 class="heading">Retention</h3>
      <span class="muted ellipsis spacer">{{ size }}</span>
      <span class="labelled" title="How many of the recorded steps are kept, evenly spread">
        <span class="muted">Samples</span>
        <NumberInput
          :model-value="samples"
          label="Samples"
          integer
          :fallback="DEFAULTS.samples"
          @update:model-value="project.setField(SAMPLES_PLACE, $event)"
        />
      </span>
      <PickerPopover text="Signals" label="The signals kept of every run" :icon="ListChecks">
        <UiCheckbox
          v-for="id in SIGNAL_IDS"
          :key="id"
          :model-value="kept.includes(id)"
          @update:model-value="keep(id, $event)"
        >
          {{ SIGNALS[id].label }}
        </UiCheckbox>
      </PickerPopover>
    </div>
    <p class="toolbar kept">
      <span class="badge">Drawn values</span>
      <span class="badge">Summary figures</span>
      <span v-for="id in kept" :key="id" class="badge signal">{{ SIGNALS[id].label }}</span>
    </p>
  </section>
</template>

<style scoped>
.heading {
  margin-right: 6px;
}
.kept {
  flex-wrap: wrap;
}
.signal {
  --tone: var(--accent);
}
</style>
