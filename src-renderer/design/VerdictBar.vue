<script setup lang="ts">
import { CircleDashed, History, Share, Table2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { Figures } from '../../src-core/history/Figures.ts';
import { formatQuantity, formatRate, formatSeconds } from '../../src-core/math/formatQuantity.ts';
import { hasHistory } from '../../src-core/run/runKinds.ts';
import { verdictOf } from '../../src-core/run/verdictOf.ts';
import { restoreRun } from '../actions/runActions.ts';
import CommandButton from '../commands/CommandButton.vue';
import { countOf } from '../../src-core/math/countOf.ts';
import { identifyFromRun } from '../import/identifyFromRun.ts';
import { attempt } from '../ui/toasts.ts';
import { useJobsStore } from '../stores/useJobsStore.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { runColour } from '../stores/colours.ts';
import { assessmentOf } from '../stores/assessmentOf.ts';
import { usePreference } from '../stores/usePreference.ts';
import { badTexts } from '../ui/badText.ts';
import UiButton from '../ui/UiButton.vue';
import ColourSwatch from '../ui/ColourSwatch.vue';
import ToneIcon from '../ui/ToneIcon.vue';
import ProblemLink from './ProblemLink.vue';
import { useLivePlanStore } from '../stores/useLivePlanStore.ts';
import { useShownStore } from '../stores/useShownStore.ts';
import VerdictRemarks from './VerdictRemarks.vue';
import VerdictTables from './VerdictTables.vue';

/** A long verdict breaks between its clauses, and inside those that have more characters than this. */
const SHORT_CLAUSE = 28;

const project = useProjectStore();
const jobs = useJobsStore();
const live = useLivePlanStore();
const shown = useShownStore();

const showsTable = usePreference('verdict table', true);
const showsAllErrors = ref(false);

const errors = computed(() => project.checked.errors);
const unreadable = computed(() => badTexts().at(0));
/** The selected run itself, and not the one whose plots still stand while it loads. */
const run = computed(() => (project.run && hasHistory(project.run) ? project.run : null));
const isOutOfDate = computed(() => run.value !== null && !live.isOn && project.isOutOfDate(run.value));
const hasTables = computed(() => run.value?.kind === 'estimate' || assessmentOf(run.value) !== undefined);
const verdict = computed(() => run.value && verdictOf(run.value));
const headline = computed(() => {
  // Why a simulation diverged is too long for a heading, and stands with the advice.
  const hasStopped = run.value?.kind === 'simulation' && run.value.summary.failure;
  if (verdict.value) return hasStopped ? verdict.value.text.split(' · ')[0] : verdict.value.text;
  if (errors.value.length > 0) return countOf(errors.value.length, 'error');
  if (unreadable.value) return 'A box holds text that is not a number';
  return jobs.current ? 'Running…' : 'Ready to run';
});

/** The plan may have been renamed or deleted since. */
const flown = computed(() => {
  const plan = run.value?.flownPlan;
  return plan && { name: plan.name, run: project.runs.find(({ id }) => id === plan.id) };
});

const facts = computed(() => {
  if (!run.value) return '';
  const { summary, computeMs } = run.value;
  const { peakRate, peakMomentumShare: share = null } = summary as Partial<Figures>;
  const replayError = run.value.kind === 'telemetry' ? run.value.summary.replayError : null;
  const loaded = shown.run?.id === run.value.id ? shown.run : null;
  const plansAfresh = loaded?.kind === 'simulation' && !loaded.flownPlan && loaded.result.planned;
  return [
    ...(plansAfresh ? ['planned afresh'] : []),
    ...(replayError === null ? [] : [`replay error ${formatRate(replayError)} RMS`]),
    ...(peakRate === undefined ? [] : [`peak rate ${formatRate(peakRate)}`]),
    ...(share === null ? [] : [`wheels up to ${formatQuantity(100 * share, '%', 2)} full`]),
    `computed in ${computeMs < 1000 ? formatQuantity(computeMs, 'ms', 2) : formatSeconds(computeMs / 1000)}`,
  ].join(' · ');
});

const identify = (id: number): Promise<unknown> => attempt(() => identifyFromRun(id));
</script>

<template>
  <section class="verdict" aria-label="Verdict">
    <div class="answer">
      <ToneIcon v-if="verdict" :class="{ stale: isOutOfDate }" :tone="verdict.tone" :size="22" />
      <ToneIcon v-else-if="errors.length > 0 || unreadable" tone="bad" :size="22" />
      <CircleDashed v-else class="muted" :size="22" aria-hidden="true" />
      <div class="words">
        <h2 aria-live="polite">
          <template v-for="(clause, index) in headline.split(' · ')" :key="index">
            {{ index > 0 ? ' · ' : ''
            }}<span :class="{ unbroken: clause.length <= SHORT_CLAUSE }">{{ clause }}</span></template
          >
        </h2>
        <!-- One line whatever it says, so that the plots do not jump while a setting is typed. -->
        <div class="toolbar detail">
          <template v-if="run">
            <ColourSwatch :colour="runColour(run.id)" />
            <span class="ellipsis name">{{ run.name }}</span>
            <span v-if="flown" class="ellipsis name flown">
              flew
              <button v-if="flown.run" type="button" class="link" @click="project.selectRun(flown.run.id)">
                {{ flown.run.name }}
              </button>
              <template v-else>{{ flown.name }}</template>
            </span>
          </template>
          <template v-if="errors.length > 0">
            <ProblemLink class="bad ellipsis" :problem="errors[0]" />
            <button
              v-if="errors.length > 1"
              type="button"
              class="link"
              :aria-expanded="showsAllErrors"
              @click="showsAllErrors = !showsAllErrors"
            >
              and {{ errors.length - 1 }} more
            </button>
          </template>
          <span v-else-if="unreadable" class="ellipsis unreadable"
            >Correct “{{ unreadable.label }}” before the next run.</span
          >
          <template v-else-if="run && isOutOfDate">
            <span class="badge warning toolbar"><History :size="11" aria-hidden="true" /> Out of date</span>
            <span class="muted ellipsis aside">The scenario has changed since this run.</span>
            <button type="button" class="link" @click="restoreRun(run)">Restore its settings</button>
          </template>
          <span v-else class="muted ellipsis" :title="facts">{{
            facts || project.scenarioName(project.scenario?.id ?? 0)
          }}</span>
        </div>
      </div>
      <UiButton
        v-if="run?.kind === 'telemetry'"
        title="Fit the spacecraft’s model to this telemetry"
        @click="identify(run.id)"
        >Identify…</UiButton
      >
      <UiButton
        v-if="hasTables"
        variant="quiet"
        :icon="Table2"
        label="Table of goals and limits"
        :pressed="showsTable"
        @click="showsTable = !showsTable"
      />
      <CommandButton v-if="run" command="exportRun" :icon="Share" variant="quiet">Export</CommandButton>
    </div>
    <VerdictTables v-if="run && hasTables && showsTable" :run="run" />
    <VerdictRemarks :run="run" :errors="showsAllErrors ? errors.slice(1) : []" />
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
  container-type: inline-size;
  flex: 1;
  min-width: 0;
}
h2 {
  font-size: 14.5px;
  line-height: 1.35;
}
.unbroken {
  white-space: nowrap;
}
h2::first-letter {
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
.stale {
  opacity: 0.4;
}
@container (width < 460px) {
  .aside {
    display: none;
  }
}
.flown {
  font-weight: 400;
}
.unreadable {
  color: var(--bad);
}
.badge {
  gap: 3px;
}
</style>
