<script setup lang="ts">
import { computed } from 'vue';
import { formatPath, type FieldPath } from '../../src-core/input/InputError.ts';
import { titlesOf } from '../stores/fieldLabels.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { useEditorStore } from './useEditorStore.ts';

const { path } = defineProps<{ path: FieldPath }>();

const project = useProjectStore();
const editor = useEditorStore();
const label = computed(() => titlesOf(project.document, path).at(-1));
</script>

<template>
  <button type="button" class="link" :title="formatPath(path)" @click="editor.reveal(path)">
    <slot :label="label">{{ label }}</slot>
  </button>
</template>
