<script setup lang="ts">
import { computed } from 'vue';
import { formatPath, type FieldPath } from '../../src-core/input/InputError.ts';
import { describeSetting } from '../../src-core/presentation/plot/describeSetting.ts';
import { SCENARIO_SCHEMA } from '../stores/scenarioSchema.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { useEditorStore } from './useEditorStore.ts';

const { path } = defineProps<{ path: FieldPath }>();

const project = useProjectStore();
const editor = useEditorStore();
const label = computed(() => describeSetting(SCENARIO_SCHEMA, project.document, path).titles.at(-1));
</script>

<template>
  <button type="button" class="link" :title="formatPath(path)" @click="editor.reveal(path)">
    <slot :label="label">{{ label }}</slot>
  </button>
</template>
