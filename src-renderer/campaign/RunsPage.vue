<script setup lang="ts">
import { ArrowDown, ChevronDown, ChevronRight, Download } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { mainOutcome, missedBy, worstRows } from '../../src-core/campaign/MemberTable.ts';
import { OUTCOMES, type OutcomeId } from '../../src-core/campaign/outcomes.ts';
import { campaignCsvLines, conditionsCsv, conditionsJson } from '../../src-core/writers/campaignCsv.ts';
import { formatQuantity } from '../../src-core/math/formatQuantity.ts';
import ActionMenu from '../ui/ActionMenu.vue';
import type { MenuItem } from '../ui/MenuItem.ts';
import NumberInput from '../ui/NumberInput.vue';
import { attempt } from '../ui/toasts.ts';
import UiButton from '../ui/UiButton.vue';
import UiCheckbox from '../ui/UiCheckbox.vue';
import UiSelect from '../ui/UiSelect.vue';
import { useFilePicker } from '../files/useFilePicker.ts';
import ChosenBar from './ChosenBar.vue';
import DrawnValues from './DrawnValues.vue';
import ReplayButton from './ReplayButton.vue';
import { groupOptions, membersIn, type RunGroup } from './runGroups.ts';
import { useCampaignStore } from './useCampaignStore.ts';
import type { LoadedCampaign } from './useMembers.ts';

const PAGE = 50;
const COLUMNS: Partial<Record<OutcomeId, string>> = {
  finalError: 'Final error',
  settleTime: 'Settles at',
  finalRate: 'Final rate',
  peakRate: 'Peak rate',
  peakMomentumShare: 'Peak wheel',
};

const { campaign } = defineProps<{ campaign: LoadedCampaign }>();
const store = useCampaignStore();
const picker = useFilePicker();

const group = ref<RunGroup>('all');
const sought = ref<number>();
const wantedOrder = ref<OutcomeId | 'member'>();
const order = computed(() => wantedOrder.value ?? mainOutcome(campaign.table));
const opened = ref<number>();
const limit = ref(PAGE);
watch([group, order], () => (limit.value = PAGE));

const columns = computed(() =>
  (Object.keys(COLUMNS) as OutcomeId[]).filter((id) => !campaign.table.figures[id].every(Number.isNaN)),
);
const causes = computed(() => new Map(campaign.table.failures.map(({ row, cause }) => [row, cause])));
const sorted = computed(() =>
  order.value === 'member' ? [...campaign.table.members.keys()] : worstRows(campaign.table, order.value),
);
const rows = computed(() => {
  const wanted = new Set(sought.value === undefined ? membersIn(group.value, campaign, store.chosen) : [sought.value]);
  return sorted.value.filter((row) => wanted.has(campaign.table.members[row]));
});
const listed = computed(() =>
  rows.value.slice(0, limit.value).map((row) => ({
    row,
    member: campaign.table.members[row],
    missed: missedBy(campaign.table, campaign.run.summary, row),
  })),
);
const chosen = computed(() => new Set(store.chosen));
const allChosen = computed(
  () => rows.value.length > 0 && rows.value.every((row) => chosen.value.has(campaign.table.members[row])),
);

function chooseAll(on: boolean | undefined): void {
  store.chosen = on ? rows.value.map((row) => campaign.table.members[row]) : [];
}

function figure(id: OutcomeId, row: number): string {
  const value = campaign.table.figures[id][row] / OUTCOMES[id].size;
  return id === 'settleTime' && Number.isNaN(value) ? 'never' : formatQuantity(value, OUTCOMES[id].unit);
}

const saver = (label: string, name: string, text: () => string, disabled = false): MenuItem => ({
  label,
  disabled,
  run: () => attempt(() => picker.saveBytes(name, new TextEncoder().encode(text()))),
});
const saves = computed(() => [
  saver('Results and drawn values, as CSV…', 'campaign.csv', () =>
    [...campaignCsvLines(campaign.table, campaign.run.summary)].join(''),
  ),
  saver(
    'Table of initial conditions, as CSV…',
    'conditions.csv',
    () => conditionsCsv(campaign.table),
    !campaign.table.drawn.length,
  ),
  saver(
    'Table of initial conditions, as JSON…',
    'conditions.json',
    () => conditionsJson(campaign.table),
    !campaign.table.drawn.length,
  ),
]);
</script>

<template>
  <div class="sheet">
    <div class="toolbar controls">
      <UiSelect v-model="group" :options="groupOptions(campaign, store.chosen)" label="Runs listed" />
      <span class="labelled"
        ><span class="muted">Find run</span><NumberInput v-model="sought" label="Find run" integer
      /></span>
      <span class="spacer" />
      <ActionMenu :items="saves" label="Save the table" text="Save" :icon="Download" />
    </div>
    <div class="card list">
      <table class="data-table" aria-label="Runs">
        <thead>
          <tr>
            <th class="tick">
              <UiCheckbox
                :model-value="allChosen"
                label="Choose every run of the list"
                @update:model-value="chooseAll"
              />
            </th>
            <th :aria-sort="order === 'member' ? 'ascending' : undefined">
              <button type="button" class="bare" @click="wantedOrder = 'member'">Run</button>
            </th>
            <th v-for="id in columns" :key="id" class="number" :aria-sort="order === id ? 'descending' : undefined">
              <button
                type="button"
                class="bare"
                :title="`${OUTCOMES[id].label}, worst first`"
                @click="wantedOrder = id"
              >
                <ArrowDown v-if="order === id" :size="11" aria-hidden="true" /> {{ COLUMNS[id] }}
              </button>
            </th>
            <th v-if="columns.length === 0">Cause</th>
            <th><span class="visually-hidden">Replay</span></th>
          </tr>
        </thead>
        <tbody>
          <template v-for="{ row, member, missed } in listed" :key="member">
            <tr :class="{ ticked: chosen.has(member) }">
              <td class="tick">
                <UiCheckbox
                  :model-value="chosen.has(member)"
                  :label="`Choose run ${member}`"
                  @update:model-value="store.toggle(member)"
                />
              </td>
              <th scope="row">
                <button
                  type="button"
                  class="bare toolbar"
                  :aria-label="`Drawn values of run ${member}`"
                  :aria-expanded="opened === member"
                  @click="opened = opened === member ? undefined : member"
                >
                  <component
                    :is="opened === member ? ChevronDown : ChevronRight"
                    class="muted"
                    :size="12"
                    aria-hidden="true"
                  />
                  {{ member }}
                  <span
                    v-if="missed.length > 0 && !causes.has(row)"
                    class="badge warning"
                    :title="`Missed: ${missed.join('; ')}`"
                    >not passed</span
                  >
                </button>
              </th>
              <td v-if="causes.has(row)" class="cause" :colspan="Math.max(1, columns.length)">
                <span class="badge bad">failed</span> {{ causes.get(row) }}
              </td>
              <template v-else>
                <td v-for="id in columns" :key="id" class="number">
                  {{ figure(id, row) }}
                </td>
              </template>
              <td class="number action"><ReplayButton :member="member" /></td>
            </tr>
            <tr v-if="opened === member" class="details">
              <td :colspan="Math.max(1, columns.length) + 3">
                <p v-if="missed.length > 0" class="missed">Missed: {{ missed.join('; ') }}.</p>
                <DrawnValues :campaign="campaign" :row="row" />
              </td>
            </tr>
          </template>
        </tbody>
      </table>
      <p v-if="rows.length === 0" class="muted more">No such run has a result.</p>
      <p v-else-if="rows.length > limit" class="more"><UiButton @click="limit += 2 * PAGE">Show more</UiButton></p>
    </div>
    <ChosenBar hint="Tick runs to replay them together, or to plot them under Histories"
      >{{ listed.length }} of {{ rows.length }} listed</ChosenBar
    >
  </div>
</template>

<style scoped>
.list {
  flex: 1 1 0;
  min-height: 160px;
  overflow: auto;
}
.list thead th {
  z-index: 1;
}
.list thead th[aria-sort] {
  color: var(--text);
}
.list tbody :is(td, th) {
  padding-block: 2px;
}
.tick {
  width: 28px;
  padding-right: 0;
  line-height: 0;
}
.action {
  width: 80px;
}
.list .ticked {
  background: var(--accent-soft);
}
.list .cause {
  white-space: normal;
  overflow-wrap: anywhere;
}
.missed {
  padding: 6px 0 0 28px;
  white-space: normal;
}
.details {
  background: var(--background);
}
.more {
  padding: 10px;
  text-align: center;
}
</style>
