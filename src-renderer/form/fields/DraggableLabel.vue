<script setup lang="ts">
import { computed } from 'vue';
import type { FieldPath } from '../../../src-core/input/InputError.ts';
import { withValueAt } from '../../../src-core/input/json.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import { useSidewaysDrag } from '../../ui/useSidewaysDrag.ts';
import { editOf, factsOf } from '../../stores/fieldFacts.ts';
import { draggedValue } from './draggedValue.ts';

/** The field that it names; or the same setting of every pass, which then move together. */
const { paths } = defineProps<{ paths: readonly FieldPath[] }>();

const project = useProjectStore();

const numbers = computed(() =>
  paths.flatMap((path) => {
    const { schema, value } = factsOf(project.document ?? {}, path);
    return typeof value === 'number' && !schema.enum && !project.state.readOnly ? [{ path, schema, value }] : [];
  }),
);

const events = useSidewaysDrag(() => {
  const [before, from, gesture] = [project.document ?? {}, numbers.value, Symbol('drag')];
  return (pixels) => {
    const dragged = from.reduce(
      (document, { path, schema, value }) =>
        withValueAt(document, ...editOf(document, path, draggedValue(schema, value, pixels))),
      before,
    );
    project.setDocument(dragged, gesture);
  };
});
</script>

<template>
  <span :class="{ draggable: numbers.length > 0 }" v-on="numbers.length > 0 ? events : {}"><slot /></span>
</template>

<style scoped>
.draggable {
  cursor: ew-resize;
  user-select: none;
  touch-action: pan-y;
}
.draggable:hover {
  color: var(--accent);
}
</style>
