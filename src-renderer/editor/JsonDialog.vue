<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import { readScenarioText } from '../../src-core/readers/readScenarioText.ts';
import { jsonText } from '../../src-core/writers/jsonText.ts';
import { InputError, type Problem } from '../../src-core/input/InputError.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import { checkScenario } from '../../src-core/scenario/checkScenario.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import ProblemList from '../ui/ProblemList.vue';
import { confirmAction } from '../ui/questions.ts';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';

const emit = defineEmits<{ close: [] }>();

const project = useProjectStore();
const gutter = useTemplateRef('gutter');
const original = jsonText(project.document ?? {});
const text = ref(original);

const lineNumbers = computed(() =>
  text.value
    .split('\n')
    .map((_, index) => index + 1)
    .join('\n'),
);
const read = computed((): { document?: JsonObject; errors: readonly Problem[] } => {
  try {
    const { document, locate } = readScenarioText(text.value);
    return { document, errors: checkScenario(document).errors.map(locate) };
  } catch (error) {
    if (error instanceof InputError) return { errors: error.problems };
    throw error;
  }
});

function apply(): void {
  if (!read.value.document) return;
  project.setDocument(read.value.document);
  emit('close');
}

async function leave(): Promise<void> {
  const question = { title: 'Discard your changes?', message: 'They have not been applied.', action: 'Discard' };
  if (text.value === original || (await confirmAction(question))) emit('close');
}
</script>

<template>
  <UiDialog
    title="Scenario as JSON"
    description="The same text as a scenario file. Defaults are left out."
    :width="860"
    @close="leave"
  >
    <div class="card code">
      <pre ref="gutter" class="muted" aria-hidden="true">{{ lineNumbers }}</pre>
      <textarea
        v-model="text"
        aria-label="Scenario JSON"
        spellcheck="false"
        wrap="off"
        :aria-invalid="read.errors.length > 0"
        @scroll="gutter && (gutter.scrollTop = ($event.target as HTMLElement).scrollTop)"
        @keydown.ctrl.enter.stop="apply"
        @keydown.meta.enter.stop="apply"
      />
    </div>
    <div class="found"><ProblemList :problems="read.errors.slice(0, 4)" /></div>
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" :disabled="!read.document || text === original" @click="apply">Apply</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.code {
  display: flex;
  height: 60vh;
  overflow: hidden;
}
.code:focus-within {
  border-color: var(--accent);
}
pre,
textarea {
  margin: 0;
  padding: 8px;
  font: 12px/18px var(--mono);
}
pre {
  min-width: 40px;
  padding-bottom: 30px;
  overflow: hidden;
  background: var(--background);
  text-align: right;
}
textarea {
  flex: 1;
  border: 0;
  outline: none;
  background: none;
  resize: none;
}
.found {
  min-height: 28px;
  padding-top: 8px;
}
</style>
