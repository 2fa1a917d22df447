<script setup lang="ts">
import { computed } from 'vue';
import type { SignalId } from '../../src-core/history/signals.ts';
import { call } from '../api/client.ts';
import EChart from '../plots/EChart.vue';
import type { Side } from './charts/distributionOptions.ts';
import { bandsTable, signalTitle } from './charts/ensembleSeries.ts';
import { overlayOption, wholePlot } from './charts/historyOptions.ts';
import type { LoadedCampaign } from './useMembers.ts';
import { useQuery } from './useQuery.ts';

const props = defineProps<{
  sides: readonly (Side & { readonly campaign: LoadedCampaign })[];
  signal: SignalId;
  component: number;
  lines: boolean;
  title?: string;
}>();

const having = computed(() =>
  props.sides.filter(({ campaign }) =>
    campaign.retention.signals.some(({ id, width }) => id === props.signal && props.component < width),
  ),
);
const { latest } = useQuery(
  () =>
    having.value.map(({ campaign }) => ({ runId: campaign.run.id, signal: props.signal, component: props.component })),
  () => having.value.map(({ campaign }) => campaign.table.members.length),
  (queries) => Promise.all(queries.map((query) => call('getCampaignSpread', query))),
);
const drawn = computed(() =>
  having.value.flatMap(({ label, colour, campaign }) => {
    const spread = latest.value?.answer[latest.value.request.findIndex(({ runId }) => runId === campaign.run.id)];
    return spread ? [{ label, colour, spread }] : [];
  }),
);
const plot = computed(() => {
  const { signal, component, lines } = props;
  const { tolerance } = props.sides[0].campaign.run.summary;
  const log = signal === 'error';
  // Without the lines, nothing is drawn outside the band.
  const spreads = drawn.value.map(({ spread }) =>
    lines ? spread : { ...spread, bands: { ...spread.bands, min: spread.bands.p5, max: spread.bands.p95 } },
  );
  return wholePlot({ signal, component, log, tolerance }, spreads);
});
const option = computed(() => overlayOption(plot.value, drawn.value, props));
</script>

<template>
  <EChart
    v-if="drawn.length > 0"
    :option="option"
    :label="`A against B: ${signalTitle(plot)}`"
    :table="() => bandsTable(plot.unit, drawn)"
  />
  <div v-else />
</template>
