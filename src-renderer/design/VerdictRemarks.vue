<script setup lang="ts">
import { Lightbulb } from '@lucide/vue';
import { computed, ref } from 'vue';
import { formatProblem, type Problem } from '../../src-core/input/InputError.ts';
import type { Advice } from '../../src-core/planner/advice/Advice.ts';
import type { RunInfo } from '../../src-core/run/Run.ts';
import { runCommand } from '../commands/commands.ts';
import FieldLink from '../form/FieldLink.vue';
import { factsOf } from '../stores/fieldFacts.ts';
import { labelledMessage } from '../stores/fieldLabels.ts';
import { askedPath, scheduleOf } from '../stores/scheduleOf.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { useShownStore } from '../stores/useShownStore.ts';
import { valueText } from '../stores/valueText.ts';
import ToneIcon from '../ui/ToneIcon.vue';
import UiButton from '../ui/UiButton.vue';
import { adviceOf } from './advice.ts';
import ProblemLink from './ProblemLink.vue';

/** The weightiest advice comes first; more than this would push the plots down. */
const FIRST_SENTENCES = 3;

const project = useProjectStore();
const shown = useShownStore();
const { run, errors } = defineProps<{ run: RunInfo | null; errors: readonly Problem[] }>();
const showsAll = ref(false);

/** A remedy for a scheduled goal has no field in the scenario to go into. */
function asAsked<Remark extends Advice | Problem>(remark: Remark): Remark {
  const path = remark.path && askedPath(remark.path, scheduleOf(run));
  return path === remark.path ? remark : { ...remark, path, value: undefined };
}

const advice = computed(() => (run ? adviceOf(run).map(asAsked) : []));
const isLong = computed(() => advice.value.length > FIRST_SENTENCES + 1);
const sentences = computed(() => advice.value.slice(0, isLong.value && !showsAll.value ? FIRST_SENTENCES : undefined));
const warnings = computed(() => {
  const all = [
    ...project.checked.warnings,
    ...(shown.run?.id === run?.id ? (shown.run?.result.warnings.map(asAsked) ?? []) : []),
  ];
  return [...new Map(all.map((warning) => [formatProblem(warning), warning])).values()];
});

/** A remedy was proved for the run's own scenario, and for no other. */
const canApply = computed(() => run && !project.state.readOnly && !project.isOutOfDate(run));

function remedyText({ path = [], value }: Advice): string {
  const { title, schema } = factsOf(project.document ?? {}, path);
  return `Set “${title}” to ${valueText(schema, value, 8)}, and plan again`;
}

function apply({ path = [], value }: Advice): void {
  project.setField(path, value);
  runCommand('plan');
}
</script>

<template>
  <div
    v-if="errors.length + advice.length + warnings.length > 0"
    class="remarks"
    role="group"
    aria-label="Advice and warnings"
    tabindex="0"
  >
    <template v-for="(error, index) in errors" :key="index">
      <ToneIcon tone="bad" />
      <p><ProblemLink class="bad" :problem="error" /></p>
    </template>
    <Lightbulb v-if="advice.length > 0" class="muted" :size="14" aria-hidden="true" />
    <p v-for="(each, line) in sentences" :key="line">
      {{ labelledMessage(project.document, each) }}
      <UiButton v-if="each.value !== undefined && canApply" :title="remedyText(each)" @click="apply(each)"
        >Apply</UiButton
      >
      <FieldLink v-else-if="each.path" v-slot="{ label }" :path="each.path">Go to “{{ label }}”</FieldLink>
      <button
        v-if="isLong && line === sentences.length - 1"
        type="button"
        class="link more"
        @click="showsAll = !showsAll"
      >
        {{ showsAll ? 'Less' : `${advice.length - FIRST_SENTENCES} more…` }}
      </button>
    </p>
    <template v-for="(warning, index) in warnings" :key="index">
      <ToneIcon tone="warning" />
      <p>
        <ProblemLink class="warning" :problem="warning" />
        <FieldLink v-for="(path, place) in warning.seeAlso" :key="place" class="more" :path="path" />
      </p>
    </template>
  </div>
</template>

<style scoped>
.remarks {
  --control-height: 19px;
  display: grid;
  grid-template-columns: 14px minmax(0, 1fr);
  gap: 3px 14px;
  max-height: max(72px, 15vh);
  padding: 0 12px 8px 16px;
  overflow-y: auto;
  font-size: 12px;
}
p {
  grid-column: 2;
}
svg {
  margin-top: 2px;
}
.more {
  margin-left: 6px;
}
</style>
