<script setup lang="ts">
import { computed, ref } from 'vue';
import { CRITERION_HEADINGS, criterionRows } from '../../src-core/campaign/campaignVerdict.ts';
import type { CampaignRunInfo } from '../../src-core/run/Run.ts';
import ToneIcon from '../ui/ToneIcon.vue';
import ReplayButton from './ReplayButton.vue';

/** The share of the runs that meets each goal and limit. */
const { run } = defineProps<{ run: CampaignRunInfo }>();

/** Of a longer table, only the rows that some run misses are shown at first. */
const SHORT = 5;

const all = computed(() => criterionRows(run.summary));
const showsAll = ref(false);
const folded = computed(() => (all.value.length > SHORT ? all.value.filter(({ isAlwaysMet }) => isAlwaysMet) : []));
const rows = computed(() => all.value.filter((row) => showsAll.value || !folded.value.includes(row)));
</script>

<template>
  <div v-if="all.length > 0" class="card criteria" tabindex="0" role="group" aria-label="Goals and limits">
    <table v-if="rows.length > 0" class="data-table">
      <thead>
        <tr>
          <th>{{ CRITERION_HEADINGS.name }}</th>
          <th class="number">{{ CRITERION_HEADINGS.share }}</th>
          <th class="number">{{ CRITERION_HEADINGS.interval }}</th>
          <th class="number">{{ CRITERION_HEADINGS.margin }}</th>
          <th><span class="visually-hidden">Replay the run with the least margin</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in rows" :key="row.criterion">
          <th scope="row">
            <span class="toolbar" :class="row.kind">
              <ToneIcon :tone="row.tone" />
              <span
                >{{ row.kind === 'bound' ? '' : row.name }} <span class="muted demand">{{ row.demand }}</span></span
              >
            </span>
          </th>
          <td class="number" :title="`${CRITERION_HEADINGS.count} ${row.count} runs`">{{ row.share }}</td>
          <td class="number">{{ row.interval }}</td>
          <td class="number">{{ row.margin }}</td>
          <td class="number replay"><ReplayButton v-if="row.member !== undefined" :member="row.member" /></td>
        </tr>
      </tbody>
    </table>
    <button v-if="folded.length > 0" type="button" class="link" @click="showsAll = !showsAll">
      {{ showsAll ? 'Hide' : 'Show' }} the {{ folded.length }} goals and limits that every run meets
    </button>
  </div>
</template>

<style scoped>
.criteria {
  flex: none;
  max-height: 220px;
  overflow: auto;
  font-size: 12px;
}
thead th {
  z-index: 1;
}
.criteria tbody :is(td, th) {
  padding-block: 1px;
}
.criteria tbody th {
  width: 100%;
  white-space: normal;
}
.bound {
  padding-left: 20px;
}
.demand {
  font-weight: 400;
}
.criteria .replay {
  padding-inline: 0;
}
.link {
  margin: 5px 10px;
}
</style>
