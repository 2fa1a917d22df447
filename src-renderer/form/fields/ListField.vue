<script setup lang="ts">
import { Copy, Plus, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { formatPath, type FieldPath } from '../../../src-core/input/InputError.ts';
import { isJsonObject, type Json } from '../../../src-core/input/json.ts';
import { formOf, formsOf } from '../../../src-core/scenario/FieldSchema.ts';
import { sameJson } from '../../../src-core/input/sameJson.ts';
import { itemTitle } from '../../stores/fieldLabels.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import ActionMenu from '../../ui/ActionMenu.vue';
import UiButton from '../../ui/UiButton.vue';
import { POSITIVE_AXES } from '../../stores/bodyAxes.ts';
import SchemaForm from '../SchemaForm.vue';
import { starterValue } from '../starterValue.ts';
import { useEditorStore } from '../useEditorStore.ts';
import { useField } from '../useField.ts';
import { valueText } from '../../stores/valueText.ts';
import FoldingGroup from './FoldingGroup.vue';
import FormSelect from './FormSelect.vue';
import { itemsAt, spliced } from './listEdits.ts';

const { path, presets } = defineProps<{
  path: FieldPath;
  startsOpen?: boolean;
  /** What the button adds, if there is a choice. */
  presets?: readonly { readonly label: string; readonly items: readonly Json[] }[];
}>();

const NOUNS: Readonly<Record<string, string>> = {
  magnetorquers: 'Rod',
  wheels: 'Wheel',
  ideal_torquers: 'Torquer',
  cones: 'Cone',
  panels: 'Panel',
};

const project = useProjectStore();
const editor = useEditorStore();
const { field } = useField(() => path);

const items = computed(() => itemsAt(project.document, path));
const itemSchema = computed(() => (typeof field.value.schema.items === 'object' ? field.value.schema.items : {}));
const noun = computed(() => NOUNS[String(path.at(-1))] ?? field.value.title.replace(/s$/, ''));
const isFull = computed(() => items.value.length >= (field.value.schema.maxItems ?? Infinity));

function splice(at: number, removed: number, ...added: Json[]): void {
  if (!project.document) return;
  project.setDocument(spliced(project.document, path, at, removed, ...added));
  if (added.length > 0) void editor.reveal(added.length === 1 ? [...path, at] : path);
}

const additions = computed(() =>
  presets?.map(({ label, items: added }) => ({ label, run: () => splice(items.value.length, 0, ...added) })),
);

function summaryOf(item: Json): string {
  const kind = formsOf(itemSchema.value).length > 1 ? formOf(itemSchema.value, item)?.title : undefined;
  return valueText(itemSchema.value, item)
    .split(' · ')
    .filter((part) => part !== kind)
    .join(' · ');
}

/** Another actuator or sensor is most likely of the same make, on an axis that has none. */
function add(): void {
  const last = items.value.at(-1);
  const starter = starterValue(itemSchema.value, '', project.document ?? {}) ?? {};
  const isMounted = itemSchema.value.properties?.axis?.editor === 'vector';
  const like = isMounted && isJsonObject(last) ? last : starter;
  const axis = POSITIVE_AXES.find(
    (free) => !items.value.some((item) => isJsonObject(item) && sameJson(item.axis, free)),
  );
  splice(items.value.length, 0, isMounted && isJsonObject(like) ? { ...like, axis: axis ?? [1, 1, 1] } : like);
}
</script>

<template>
  <FoldingGroup
    :title="field.title"
    :path="path"
    :summary="String(items.length || 'none')"
    :starts-open="startsOpen && items.length > 0"
  >
    <template #actions>
      <ActionMenu
        v-if="additions"
        :icon="Plus"
        :items="additions"
        :label="`Add ${noun.toLowerCase()}`"
        :disabled="isFull"
      />
      <UiButton
        v-else
        variant="quiet"
        :icon="Plus"
        :label="`Add ${noun.toLowerCase()}`"
        :disabled="isFull"
        @click="add"
      />
    </template>
    <FoldingGroup
      v-for="(item, index) in items"
      :key="index"
      boxed
      :title="itemTitle(project.document, [...path, index]) ?? `${noun} ${index + 1}`"
      :path="[...path, index]"
      :summary="summaryOf(item)"
    >
      <template #actions>
        <UiButton
          v-if="editor.openGroups.get(formatPath([...path, index]))"
          variant="quiet"
          :icon="Copy"
          :label="`Duplicate ${noun.toLowerCase()} ${index + 1}`"
          :disabled="isFull"
          @click="splice(index + 1, 0, item)"
        />
        <UiButton
          variant="quiet"
          :icon="Trash2"
          :label="`Remove ${noun.toLowerCase()} ${index + 1}`"
          @click="splice(index, 1)"
        />
      </template>
      <label v-if="formsOf(itemSchema).length > 1" class="kind"
        >Kind <FormSelect :path="[...path, index]" label="Kind"
      /></label>
      <SchemaForm :path="[...path, index]" />
    </FoldingGroup>
    <p v-if="items.length === 0" class="muted">None. {{ field.schema.description }}</p>
  </FoldingGroup>
</template>

<style scoped>
.kind {
  display: grid;
  grid-template-columns: minmax(0, 1fr) var(--field-width) 20px;
  align-items: center;
  padding: 2px 0;
}
</style>
