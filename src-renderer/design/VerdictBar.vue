<script setup lang="ts">
import { CircleDashed, History, Share } from '@lucide/vue';
import { computed } from 'vue';
import { formatQuantity, formatRate, formatSeconds } from '../../src-core/math/formatQuantity.ts';
import { verdictOf } from '../../src-core/run/verdictOf.ts';
import CommandButton from '../commands/CommandButton.vue';
import { countOf } from '../../src-core/math/countOf.ts';
import { useJobsStore } from '../stores/useJobsStore.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { runColour } from '../stores/colours.ts';
import ColourSwatch from '../ui/ColourSwatch.vue';
import ToneIcon from '../ui/ToneIcon.vue';
import ProblemLink from './ProblemLink.vue';
import { useLivePlanStore } from '../stores/useLivePlanStore.ts';
import { useShownStore } from '../stores/useShownStore.ts';
import VerdictRemarks from './VerdictRemarks.vue';

const project = useProjectStore();
const jobs = useJobsStore();
const live = useLivePlanStore();
const shown = useShownStore();

const errors = computed(() => project.checked.errors);
const verdict = computed(() => shown.run && verdictOf(shown.run));
const headline = computed(() => {
  // Why a simulation diverged is too long for a heading, and stands with the advice.
  const hasStopped = shown.run?.kind === 'simulation' && shown.run.summary.failure;
  if (verdict.value) return hasStopped ? verdict.value.text.split(' · ')[0] : verdict.value.text;
  if (errors.value.length > 0) return `${countOf(errors.value.length, 'thing')} to mend before it can run`;
  if (jobs.current) return 'Running…';
  return project.run && project.run.kind !== 'campaign' ? 'Loading…' : 'Ready to run';
});

const facts = computed(() => {
  if (!shown.run) return '';
  const { summary, computeMs } = shown.run;
  const { peakRate, peakMomentumShare: share } = summary;
  return [
    `peak rate ${formatRate(peakRate)}`,
    ...(share === null ? [] : [`wheels up to ${formatQuantity(100 * share, '%', 2)} full`]),
    `computed in ${computeMs < 1000 ? formatQuantity(computeMs, 'ms', 2) : formatSeconds(computeMs / 1000)}`,
  ].join(' · ');
});
</script>

<template>
  <section class="verdict" aria-label="Verdict">
    <div class="answer">
      <ToneIcon v-if="verdict" :tone="verdict.tone" :size="22" />
      <ToneIcon v-else-if="errors.length > 0" tone="bad" :size="22" />
      <CircleDashed v-else class="muted" :size="22" aria-hidden="true" />
      <div class="words">
        <h2 aria-live="polite">
          <template v-for="(clause, index) in headline.split(' · ')" :key="index">
            {{ index > 0 ? ' · ' : '' }}<span class="clause">{{ clause }}</span></template
          >
        </h2>
        <!-- One line whatever it says, so that the plots do not jump while a setting is typed. -->
        <div class="toolbar detail">
          <template v-if="shown.run">
            <ColourSwatch :colour="runColour(shown.run.id)" />
            <span class="ellipsis name">{{ shown.run.name }}</span>
          </template>
          <template v-if="errors.length > 0">
            <ProblemLink class="bad ellipsis" :problem="errors[0]" />
            <span v-if="errors.length > 1" class="muted">and {{ errors.length - 1 }} more</span>
          </template>
          <template v-else-if="shown.run && !live.isOn && project.isOutOfDate(shown.run)">
            <span class="badge warning toolbar"><History :size="11" aria-hidden="true" /> Out of date</span>
            <span class="muted ellipsis">The scenario has changed since this run.</span>
            <button type="button" class="link" @click="project.restoreSettings(shown.run)">Restore its settings</button>
          </template>
          <span v-else class="muted ellipsis">{{ facts || project.scenarioName(project.scenario?.id ?? 0) }}</span>
        </div>
      </div>
      <CommandButton v-if="shown.run" command="exportRun" :icon="Share" variant="quiet">Export</CommandButton>
    </div>
    <VerdictRemarks />
  </section>
</template>

<style scoped>
.verdict {
  border-bottom: 1px solid var(--border);
}
.answer {
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 7px 8px 7px 12px;
}
.words {
  flex: 1;
  min-width: 0;
}
h2 {
  font-size: 14.5px;
  line-height: 1.35;
}
/* A long verdict breaks between its clauses. */
.clause {
  display: inline-block;
}
.clause:first-of-type::first-letter {
  text-transform: uppercase;
}
.detail {
  height: 19px;
  font-size: 12px;
  white-space: nowrap;
}
.name {
  flex: none;
  max-width: 30%;
  margin-right: 2px;
  font-weight: 500;
}
.badge {
  gap: 3px;
}
</style>
