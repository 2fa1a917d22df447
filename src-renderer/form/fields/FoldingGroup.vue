<script setup lang="ts">
import { ChevronDown, ChevronRight } from '@lucide/vue';
import { computed, watch } from 'vue';
import { formatPath, type FieldPath } from '../../../src-core/input/InputError.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import ToneIcon from '../../ui/ToneIcon.vue';
import { countChanges, isWithin } from '../../stores/fieldFacts.ts';
import { useEditorStore } from '../useEditorStore.ts';
import FieldProblems from './FieldProblems.vue';

const props = defineProps<{
  title: string;
  /** The part of the scenario that it holds… */
  path?: FieldPath;
  /** …or the several fields that it gathers. */
  gathers?: readonly FieldPath[];
  /** Shown while it is closed; by default, how many of its settings are changed. */
  summary?: string;
  startsOpen?: boolean;
  /** An item of a list. */
  boxed?: boolean;
}>();

const project = useProjectStore();
const editor = useEditorStore();

const name = computed(() => (props.path ? formatPath(props.path) : props.title));
const paths = computed(() => props.gathers ?? (props.path ? [props.path] : []));
const open = computed(() => editor.openGroups.get(name.value) ?? props.startsOpen);
const invalid = computed(() =>
  project.checked.errors.some((error) => paths.value.some((path) => isWithin(error.path, path))),
);
const changes = computed(() => paths.value.reduce((sum, path) => sum + countChanges(project.document ?? {}, path), 0));

const isSought = computed(() => props.gathers?.some((path) => isWithin(editor.sought, path)));

watch([invalid, isSought], () => (invalid.value || isSought.value) && editor.openGroups.set(name.value, true), {
  immediate: true,
});
// Once in use, a group does not close because what it holds has changed.
watch(open, () => open.value && editor.openGroups.set(name.value, true), { immediate: true });

function explain(): void {
  if (typeof props.path?.at(-1) === 'string') editor.explained = props.path ?? null;
}
</script>

<template>
  <div class="group" :class="{ boxed }" role="group" :aria-label="title" :data-field="path && name">
    <div class="head" @pointermove="explain" @focusin="explain">
      <button type="button" class="bare fold" :aria-expanded="open" @click="editor.openGroups.set(name, !open)">
        <component :is="open ? ChevronDown : ChevronRight" class="muted" :size="14" aria-hidden="true" />
        <span class="ellipsis title">{{ title }}</span>
        <ToneIcon v-if="invalid" tone="bad" :size="13" />
        <span v-if="!open" class="muted ellipsis summary">{{
          summary ?? (changes > 0 ? `${changes} changed` : '')
        }}</span>
      </button>
      <slot name="actions" />
    </div>
    <div v-if="open" class="body">
      <FieldProblems v-if="path" :path="path" />
      <slot />
    </div>
  </div>
</template>

<style scoped>
.group {
  margin: 0 -6px 0 -12px;
  padding: 0 6px 0 12px;
  border-top: 1px solid var(--border);
}
:not(.group) + .group:not(.boxed) {
  margin-top: 8px;
}
.head {
  --control-height: 24px;
  display: flex;
  align-items: center;
  gap: 2px;
}
.fold {
  display: flex;
  flex: 1;
  align-items: center;
  gap: 4px;
  min-width: 0;
  height: 32px;
  margin-left: -4px;
}
.title {
  flex: 0 1 auto;
  font-weight: 600;
}
.summary {
  flex: 1 1 0;
  padding-left: 4px;
  font-size: 11.5px;
}
.body {
  padding-bottom: 8px;
}
.group .group {
  margin: 0;
  padding: 0;
  border-top: 0;
}
.group .group:not(.boxed) {
  margin-top: 0;
}
.group .group > .head > .fold {
  height: 28px;
}
.group .group > .head .title {
  font-weight: 500;
}
.group .group:not(.boxed) > .body {
  margin: 0 0 4px 3px;
  padding: 0 0 0 9px;
  border-left: 1px solid var(--border);
}
.group .boxed {
  margin-bottom: 4px;
  padding: 0 2px 0 8px;
  border: 1px solid var(--border);
  border-radius: 6px;
}
.boxed > .body {
  padding-bottom: 4px;
}
</style>
