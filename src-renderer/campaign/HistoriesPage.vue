<script setup lang="ts">
import { ChartSpline } from '@lucide/vue';
import type { ECElementEvent } from 'echarts';
import { computed, ref, watch } from 'vue';
import type { SignalQuery } from '../../src-core/api/campaignCalls.ts';
import type { Component } from '../../src-core/campaign/retention.ts';
import { SIGNALS, type SignalId } from '../../src-core/history/signals.ts';
import { call } from '../api/client.ts';
import EChart from '../plots/EChart.vue';
import type { Table } from '../plots/saveChart.ts';
import { usePreference } from '../stores/usePreference.ts';
import { runColour } from '../stores/colours.ts';
import EmptyState from '../ui/EmptyState.vue';
import NumberInput from '../ui/NumberInput.vue';
import SegmentedControl from '../ui/SegmentedControl.vue';
import UiCheckbox from '../ui/UiCheckbox.vue';
import UiSelect from '../ui/UiSelect.vue';
import { COLOUR_MAPS, DENSITY_ROWS, type ColourMap } from './charts/densityParts.ts';
import { bandsTable, componentLabel, linesTable, signalTitle } from './charts/ensembleSeries.ts';
import { bandsOption, densityOption, linesOption, wholePlot } from './charts/historyOptions.ts';
import ChosenBar from './ChosenBar.vue';
import { groupOptions, membersIn, type RunGroup } from './runGroups.ts';
import { useCampaignStore } from './useCampaignStore.ts';
import type { LoadedCampaign } from './useMembers.ts';
import { useQuery } from './useQuery.ts';

const STYLES = ['Lines', 'Bands', 'Density'].map((value) => ({ value, label: value }));
const MAPS = Object.keys(COLOUR_MAPS).map((value) => ({ value, label: value }));
const LINE_MAPS = [{ value: '', label: 'One colour' }, ...MAPS];
const mapNamed = (name: string): ColourMap | undefined =>
  Object.hasOwn(COLOUR_MAPS, name) ? (name as ColourMap) : undefined;

const { campaign } = defineProps<{ campaign: LoadedCampaign }>();
const store = useCampaignStore();

const style = usePreference<string>('campaign history style', 'Bands');
const map = usePreference<string>('campaign colour map', 'Viridis');
const lineMap = usePreference<string>('campaign line colours', '');
const wantedSignal = usePreference<string>('campaign signal', 'error');
const wantedComponent = ref<Component>(0);
const wantedGroup = ref<RunGroup>(store.chosen.length > 0 ? 'chosen' : 'all');

const kept = computed(() => campaign.retention.signals);
const signal = computed(() => kept.value.find(({ id }) => id === wantedSignal.value) ?? kept.value.at(0));
const components = computed(() => {
  const { id, width } = signal.value ?? { id: 'error', width: 1 };
  const all: Component[] = [...Array(width).keys(), ...(width > 1 && !/attitude$/i.test(id) ? ['size' as const] : [])];
  return all.map((value) => ({ value, label: componentLabel(id, value) }));
});
const component = computed(() => components.value.find(({ value }) => value === wantedComponent.value)?.value ?? 0);
const groups = computed(() => groupOptions(campaign, store.chosen));
const group = computed(
  () => groups.value.find(({ value, disabled }) => value === wantedGroup.value && !disabled)?.value ?? 'all',
);

/** Only what is never negative can have a log scale. */
const isSize = (id: SignalId, part: Component): boolean =>
  part === 'size' || ['error', 'knowledgeError', 'trackingError'].includes(id);
const wantsLog = ref(true);
const [from, to] = [ref<number>(), ref<number>()];
watch([() => signal.value?.id, component], () => (from.value = to.value = undefined));

const version = (): number => campaign.table.members.length;
const { latest, refusal, superseded } = useQuery(
  (): SignalQuery | undefined =>
    signal.value && {
      runId: campaign.run.id,
      signal: signal.value.id,
      component: component.value,
      members: group.value === 'all' ? undefined : membersIn(group.value, campaign, store.chosen),
    },
  version,
  (query) => call('getCampaignSpread', query),
);

const plot = computed(() => {
  if (!latest.value) return undefined;
  const { request, answer } = latest.value;
  const { tolerance } = campaign.run.summary;
  const log = wantsLog.value && isSize(request.signal, request.component);
  const fitted = wholePlot({ signal: request.signal, component: request.component, log, tolerance }, [answer]);
  const whole = fitted.range;
  const asked = [from.value ?? whole[0], to.value ?? whole[1]] as const;
  const valid = asked[0] < asked[1] && (!log || asked[0] > 0) && asked[1] - asked[0] > 1e-9 * Math.abs(asked[1]);
  const shape = valid ? { ...fitted, range: asked } : fitted;
  return { shape, whole, valid, request, spread: answer };
});

const density = useQuery(
  () => (style.value === 'Density' && plot.value ? { query: plot.value.request, shape: plot.value.shape } : undefined),
  () => latest.value?.answer.runs,
  ({ query, shape: { range, log, unit } }) => {
    const { size } = unit;
    return call('getCampaignDensity', {
      ...query,
      grid: { min: range[0] * size, max: range[1] * size, log, rows: DENSITY_ROWS },
    });
  },
);

const behind = computed(() => superseded.value || density.superseded.value);
const colour = computed(() => runColour(campaign.run.id));
const option = computed(() => {
  if (!plot.value) return undefined;
  const { shape, spread } = plot.value;
  if (style.value === 'Lines') return linesOption(shape, spread, colour.value, store.chosen, mapNamed(lineMap.value));
  if (style.value !== 'Density') return bandsOption(shape, spread, colour.value);
  const image = density.latest.value;
  return (
    image && densityOption(image.request.shape, image.answer, spread.lines.times, mapNamed(map.value) ?? 'Viridis')
  );
});

const caption = computed(() => {
  const spread = plot.value?.spread;
  if (!spread) return '';
  const drawn = style.value === 'Lines' ? spread.lines.members.length : spread.runs;
  const runs =
    drawn < spread.runs ? `The first ${drawn} of ${spread.runs} runs` : `${drawn} ${drawn === 1 ? 'run' : 'runs'}`;
  return `${runs}, at ${spread.lines.times.length} times`;
});

function tableOf({ shape, spread }: NonNullable<typeof plot.value>): Table {
  return style.value === 'Lines'
    ? linesTable(shape.unit, spread.lines)
    : bandsTable(shape.unit, [{ label: campaign.run.name, spread }]);
}

function pick({ seriesName }: ECElementEvent): void {
  if (seriesName?.startsWith('Run ')) store.toggle(Number(seriesName.slice(4)));
}
</script>

<template>
  <div v-if="signal" class="sheet">
    <div class="toolbar controls">
      <UiSelect
        :model-value="signal.id"
        :options="kept.map(({ id }) => ({ value: id, label: SIGNALS[id].label }))"
        label="Signal"
        @update:model-value="wantedSignal = $event ?? 'error'"
      />
      <UiSelect
        v-if="components.length > 1"
        :model-value="component"
        :options="components"
        label="Component"
        @update:model-value="wantedComponent = $event ?? 0"
      />
      <UiSelect
        :model-value="group"
        :options="groups"
        label="Runs shown"
        @update:model-value="wantedGroup = $event ?? 'all'"
      />
      <span class="spacer" />
      <SegmentedControl v-model="style" :options="STYLES" label="Style" />
    </div>
    <div class="toolbar controls">
      <span class="labelled range">
        <span class="muted">Range</span>
        <NumberInput
          v-model="from"
          label="Range from"
          :unit="plot?.shape.unit.unit"
          :fallback="plot?.whole[0]"
          :digits="3"
          :invalid="plot?.valid === false"
        />
        <span class="muted">to</span>
        <NumberInput
          v-model="to"
          label="Range to"
          :unit="plot?.shape.unit.unit"
          :fallback="plot?.whole[1]"
          :digits="3"
          :invalid="plot?.valid === false"
        />
      </span>
      <UiCheckbox v-if="isSize(signal.id, component)" v-model="wantsLog">Log scale</UiCheckbox>
      <span v-if="plot?.valid === false" class="complaint" role="alert"
        >The range must rise{{ plot.shape.log ? ', from above 0' : '' }}</span
      >
      <span class="spacer" />
      <label v-if="style === 'Density'" class="labelled">
        <span class="muted">Colour map</span> <UiSelect v-model="map" :options="MAPS" label="Colour map" />
      </label>
      <label
        v-else-if="style === 'Lines'"
        class="labelled"
        title="A colour map shades the runs in order of their numbers"
      >
        <span class="muted">Colour map</span> <UiSelect v-model="lineMap" :options="LINE_MAPS" label="Colour map" />
      </label>
    </div>
    <EChart
      v-if="option && plot"
      class="plot"
      :class="{ behind }"
      :aria-busy="behind"
      :option="option"
      :label="`${style} of ${signalTitle(plot.shape)}`"
      :table="tableOf.bind(null, plot)"
      @pick="pick"
    />
    <p v-else class="plot muted waiting">{{ refusal ?? density.refusal.value ?? 'Reading the runs…' }}</p>
    <ChosenBar :hint="style === 'Lines' ? 'Click a line to choose its run' : ''">{{ caption }}</ChosenBar>
  </div>
  <EmptyState v-else :icon="ChartSpline" title="No histories were kept">
    Choose signals under Retention in Set-up, and fly the campaign again. Any one run can still be replayed in full.
  </EmptyState>
</template>

<style scoped>
.plot {
  flex: 1 1 0;
  min-height: 260px;
}
.waiting {
  display: grid;
  place-items: center;
}
/* Only an answer that is slow to come dims the last one. */
.behind {
  opacity: 0.35;
  transition: opacity 0.2s 0.15s;
}
.controls .range.labelled .number-input {
  width: 112px;
}
.complaint {
  color: var(--bad);
}
</style>
