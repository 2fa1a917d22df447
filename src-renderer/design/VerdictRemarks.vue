<script setup lang="ts">
import { Lightbulb } from '@lucide/vue';
import { computed, ref } from 'vue';
import { formatProblem } from '../../src-core/input/InputError.ts';
import { useEditorStore } from '../form/useEditorStore.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import ToneIcon from '../ui/ToneIcon.vue';
import { adviceOf, adviceParts } from './advice.ts';
import ProblemLink from './ProblemLink.vue';
import { useShownStore } from '../stores/useShownStore.ts';

/** The weightiest advice comes first; more than this would push the plots down. */
const FIRST_SENTENCES = 3;

const project = useProjectStore();
const shown = useShownStore();
const editor = useEditorStore();
const showsAll = ref(false);

const advice = computed(() => {
  const lastPass = Math.max(0, (project.checked.scenario?.planner.passes.length ?? 0) - 1);
  return (shown.run ? adviceOf(shown.run) : []).map((sentence) => adviceParts(sentence, lastPass));
});
const isLong = computed(() => advice.value.length > FIRST_SENTENCES + 1);
const sentences = computed(() => advice.value.slice(0, isLong.value && !showsAll.value ? FIRST_SENTENCES : undefined));
const warnings = computed(() => {
  const all = [...project.checked.warnings, ...(shown.run?.result.warnings ?? [])];
  return [...new Map(all.map((warning) => [formatProblem(warning), warning])).values()];
});
</script>

<template>
  <div
    v-if="advice.length + warnings.length > 0"
    class="remarks"
    role="group"
    aria-label="Advice and warnings"
    tabindex="0"
  >
    <Lightbulb v-if="advice.length > 0" class="muted" :size="14" aria-hidden="true" />
    <p v-for="(parts, line) in sentences" :key="line">
      <template v-for="({ text, path }, index) in parts" :key="index">
        <button v-if="path" type="button" class="link" @click="editor.reveal(path)" v-text="text" />
        <span v-else v-text="text" />
      </template>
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
      <p><ProblemLink class="warning" :problem="warning" /></p>
    </template>
  </div>
</template>

<style scoped>
.remarks {
  display: grid;
  grid-template-columns: 14px minmax(0, 1fr);
  gap: 3px 14px;
  max-height: 26vh;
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
