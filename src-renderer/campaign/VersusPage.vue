<script setup lang="ts">
import { FileText, GitCompareArrows } from '@lucide/vue';
import { computed } from 'vue';
import { comparePairs, sharesDraws } from '../../src-core/campaign/pairing.ts';
import type { SignalId } from '../../src-core/history/signals.ts';
import ExportDialog from '../export/ExportDialog.vue';
import EChart from '../plots/EChart.vue';
import { usePreference } from '../stores/usePreference.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import ColourSwatch from '../ui/ColourSwatch.vue';
import { showDialog } from '../ui/dialogs.ts';
import EmptyState from '../ui/EmptyState.vue';
import SegmentedControl from '../ui/SegmentedControl.vue';
import UiButton from '../ui/UiButton.vue';
import UiSelect from '../ui/UiSelect.vue';
import { cumulativeOption, cumulativeTable, histogramOption, histogramTable } from './charts/distributionOptions.ts';
import OutcomeControls from './OutcomeControls.vue';
import { outcomeFigures } from './outcomeFigures.ts';
import { useMembers, type LoadedCampaign } from './useMembers.ts';
import { useDisplayStore } from './useDisplayStore.ts';
import { useVersus } from './useVersus.ts';
import VersusHistory from './VersusHistory.vue';

const STYLES = [
  { value: false, label: '5–95 %' },
  { value: true, label: 'Lines' },
];

defineProps<{ campaign: LoadedCampaign }>();
const project = useProjectStore();
const displays = useDisplayStore();
const { contenders, candidates, title, choose, restyle } = useVersus();
const lines = usePreference('campaign comparison lines', false);

const loaded = [0, 1].map((side) => useMembers(() => contenders.value[side]?.run).campaign);
const sides = computed(() => {
  const both = contenders.value.flatMap(({ label, colour }, side) => {
    const campaign = loaded[side].value;
    // A legend would merge two series of one name.
    const distinct = contenders.value[1 - side].label === label ? `${label} (${'AB'[side]})` : label;
    return campaign ? [{ label: distinct, colour, campaign }] : [];
  });
  return both.length === 2 ? both : undefined;
});
const options = computed(() =>
  candidates.value.map(({ id, name, scenarioId }) => ({
    value: id,
    label: scenarioId === project.scenario?.id ? name : `${name} · ${project.scenarioName(scenarioId)}`,
  })),
);

const view = computed(() => sides.value && displays.viewOf(sides.value.map(({ campaign }) => campaign)));
const figures = computed(
  () =>
    sides.value?.map(({ campaign }, i) => (view.value ? outcomeFigures(view.value, i, campaign.run.summary) : [])) ??
    [],
);
const histogram = computed(
  () =>
    view.value &&
    sides.value &&
    histogramOption(view.value, sides.value, [title.value, view.value.label].filter(Boolean).join(' · ')),
);
const cumulative = computed(() => view.value && sides.value && cumulativeOption(view.value, sides.value));

const pairing = computed(() => {
  if (!view.value || !sides.value) return '';
  const [a, b] = sides.value;
  if (!sharesDraws(a.campaign.table, b.campaign.table))
    return 'The campaigns drew different values, so their runs are not paired.';
  const [first, second] = sides.value.map(({ campaign }, i) => ({
    members: campaign.table.members,
    values: view.value?.sets[i] ?? new Float64Array(),
  }));
  const { pairs, firstLower, secondLower } = comparePairs(first, second);
  return `Paired run for run: A has the lower ${view.value.label.toLowerCase()} in ${firstLower} of ${pairs} pairs, and B in ${secondLower}.`;
});

const widthOf = (signal: SignalId): number =>
  Math.max(
    0,
    ...(sides.value ?? []).map(
      ({ campaign }) => campaign.retention.signals.find(({ id }) => id === signal)?.width ?? 0,
    ),
  );
const wheelSignal = computed((): SignalId => (widthOf('wheelMomentum') > 0 ? 'wheelMomentum' : 'wheelSpeed'));
const typed = (event: Event): string => (event.target as HTMLInputElement).value;
</script>

<template>
  <div v-if="contenders.length > 0" class="sheet">
    <div class="toolbar">
      <input
        v-model.lazy="title"
        class="input title spacer"
        aria-label="Title"
        placeholder="Title of the comparison"
        maxlength="80"
      />
      <UiButton :icon="FileText" @click="showDialog(ExportDialog, { runIds: contenders.map(({ run }) => run.id) })"
        >Export…</UiButton
      >
    </div>
    <div class="contenders">
      <template v-for="({ run, ownLabel, label, colour }, side) in contenders" :key="side">
        <strong>{{ 'AB'[side] }}</strong>
        <UiSelect
          :model-value="run.id"
          :options="options"
          :label="`Campaign ${'AB'[side]}`"
          @update:model-value="choose(side, $event)"
        />
        <input
          class="input"
          :value="ownLabel"
          :placeholder="label"
          :aria-label="`Label of ${'AB'[side]}`"
          maxlength="40"
          @change="restyle(side, 'label', typed($event))"
        />
        <input
          class="input colour"
          type="color"
          :value="colour"
          :aria-label="`Colour of ${'AB'[side]}`"
          @change="restyle(side, 'colour', typed($event))"
        />
      </template>
    </div>
    <template v-if="sides && view && histogram && cumulative">
      <OutcomeControls :view="view" :run="contenders[0].run" />
      <table class="data-table both" aria-label="Statistics of both">
        <thead>
          <tr>
            <th>{{ view.label }}</th>
            <th v-for="({ label, colour }, side) in sides" :key="side">
              <span class="toolbar"
                ><ColourSwatch :colour="colour" /><span class="ellipsis" :title="label">{{ label }}</span></span
              >
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ label }, row) in figures[0]" :key="label">
            <th scope="row">{{ label }}</th>
            <td v-for="(list, side) in figures" :key="side">
              {{ list[row].value }} <span v-if="list[row].note" class="muted note">{{ list[row].note }}</span>
            </td>
          </tr>
        </tbody>
      </table>
      <p class="muted">{{ pairing }}</p>
      <EChart
        class="plot"
        :option="histogram"
        label="A against B: histograms"
        :table="histogramTable.bind(null, view, sides)"
      />
      <EChart
        class="plot short"
        :option="cumulative"
        label="A against B: share of runs"
        :table="cumulativeTable.bind(null, view, sides)"
      />
      <div class="toolbar">
        <h3 class="heading spacer">Histories, with each median</h3>
        <SegmentedControl v-model="lines" :options="STYLES" label="Around the median" />
      </div>
      <VersusHistory
        v-if="widthOf('error') > 0"
        class="plot tall"
        :sides="sides"
        signal="error"
        :component="0"
        :lines="lines"
        :title="title"
      />
      <p v-else class="muted">Neither campaign kept the pointing error.</p>
      <div v-if="widthOf(wheelSignal) > 0" class="wheels">
        <VersusHistory
          v-for="wheel in widthOf(wheelSignal)"
          :key="`${wheelSignal} ${wheel}`"
          class="plot"
          :sides="sides"
          :signal="wheelSignal"
          :component="wheel - 1"
          :lines="lines"
        />
      </div>
      <p v-else class="muted">Neither campaign kept a wheel's momentum.</p>
    </template>
  </div>
  <EmptyState v-else :icon="GitCompareArrows" title="Only one campaign so far">
    Change the controller, or anything else, and fly again; or fly another scenario. With the same seed, both campaigns
    draw the same values, and are compared run for run.
  </EmptyState>
</template>

<style scoped>
.sheet > * {
  flex: none;
}
.title {
  font-weight: 600;
}
.title::placeholder {
  font-weight: 400;
}
.contenders {
  display: grid;
  grid-template-columns: auto minmax(0, 3fr) minmax(0, 2fr) 34px;
  align-items: center;
  gap: 6px 8px;
  padding-bottom: 10px;
  border-bottom: 1px solid var(--border);
}
.colour {
  width: 100%;
  padding: 0 2px;
  cursor: pointer;
}
.both {
  table-layout: fixed;
}
.both th:first-child {
  width: 24%;
}
.both :is(th, td) {
  padding-block: 2px;
  white-space: normal;
}
.note {
  font-size: 11px;
}
.plot {
  height: 250px;
}
.short {
  height: 200px;
}
.tall {
  height: 320px;
}
.wheels {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(320px, 1fr));
  gap: 10px 16px;
}
</style>
