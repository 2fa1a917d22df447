<script setup lang="ts">
import { computed } from 'vue';
import { formatPath } from '../../src-core/input/InputError.ts';
import { parsePath } from '../../src-core/input/json.ts';
import { formOf, shownUnit, tagOf } from '../../src-core/scenario/FieldSchema.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { factsOf } from '../stores/fieldFacts.ts';
import FieldLink from './FieldLink.vue';
import { useEditorStore } from './useEditorStore.ts';
import { valueText } from '../stores/valueText.ts';

const project = useProjectStore();
const editor = useEditorStore();

const help = computed(() => {
  if (!editor.explained || !project.document) return null;
  const { schema, title, value, fallback } = factsOf(project.document, editor.explained);
  const form = formOf(schema, value);
  const description = form && tagOf(form) !== undefined ? form.description : schema.description;
  if (!description) return null;
  const usual = Array.isArray(fallback) && fallback.length === 0 ? '' : valueText(schema, fallback);
  const notes = [usual && `Default ${usual}`, shownUnit(schema).size === 1 ? '' : `the file holds ${schema.unit}`];
  const [document, group] = [project.document, editor.explained.slice(0, -1)];
  const related = (schema.seeAlso ?? []).map(parsePath).map((path) => {
    const sibling = [...group, ...path];
    return factsOf(document, sibling).schema.title ? sibling : path;
  });
  return { title, description, related, name: formatPath(editor.explained), notes: notes.filter(Boolean).join('; ') };
});
</script>

<template>
  <div class="help" role="note" aria-label="Help on the field" tabindex="0">
    <template v-if="help">
      <div class="toolbar">
        <strong class="ellipsis spacer">{{ help.title }}</strong>
        <span class="muted ellipsis">{{ help.notes }}</span>
      </div>
      <code class="muted">{{ help.name }}</code>
      <p>{{ help.description }}</p>
      <p v-if="help.related.length > 0" class="toolbar related">
        <span class="muted">See also</span>
        <FieldLink v-for="path in help.related" :key="formatPath(path)" :path="path" />
      </p>
    </template>
    <p v-else class="muted">
      Point at a field to read what it means, or press F1 in it for the manual. Grey values are defaults. You can type
      units, such as 5 min, or drag a number’s label sideways.
    </p>
  </div>
</template>

<style scoped>
.help {
  flex: none;
  height: 88px;
  padding: 7px 12px;
  overflow-y: auto;
  border-top: 1px solid var(--border);
  font-size: 11.5px;
  line-height: 1.35;
}
.related {
  flex-wrap: wrap;
  gap: 0 8px;
}
strong {
  flex: 1 0 auto;
  font-weight: 600;
}
code {
  display: block;
  margin: 1px 0 3px;
  font-size: 10.5px;
  overflow-wrap: anywhere;
}
</style>
