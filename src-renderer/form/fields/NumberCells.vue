<script setup lang="ts">
import NumberInput from '../../ui/NumberInput.vue';
import { parseNumbers } from '../../ui/numberText.ts';
import { notify } from '../../ui/toasts.ts';

const props = defineProps<{
  /** What the file holds; anything that is no number shows as an empty cell. */
  values: unknown;
  /** What holds while the values are left out. */
  fallback?: unknown;
  /** One for each cell, row by row. */
  labels: readonly string[];
  /** Of every cell, or of each. A value that is typed with another unit is converted. */
  unit?: string | readonly (string | undefined)[];
  columns?: number;
  digits?: number;
  invalid?: boolean;
}>();
const emit = defineEmits<{ change: [values: number[], typedCell?: number] }>();

function cellOf(values: unknown, index: number): number | undefined {
  const value: unknown = Array.isArray(values) ? values.flat()[index] : undefined;
  return typeof value === 'number' ? value : undefined;
}

/** A cell that was cleared goes back to its default. */
function put(first: number, entered: readonly (number | undefined)[], typedCell?: number): void {
  const cells = props.labels.map((_, i) => {
    const given = i >= first && i < first + entered.length ? entered[i - first] : cellOf(props.values, i);
    return given ?? cellOf(props.fallback, i) ?? 0;
  });
  emit('change', cells, typedCell);
}

/** A full set fills every cell, wherever it is pasted; fewer fill from that cell on. */
function paste(event: ClipboardEvent, index: number): void {
  const pasted = parseNumbers(event.clipboardData?.getData('text/plain') ?? '');
  if (!pasted || pasted.length === 1) return;
  event.preventDefault();
  const first = pasted.length === props.labels.length ? 0 : index;
  if (first + pasted.length <= props.labels.length) put(first, pasted);
  else
    notify(
      `The clipboard holds ${pasted.length} numbers, and there is room for ${props.labels.length - first}.`,
      'warning',
    );
}
</script>

<template>
  <div class="cells" :style="{ gridTemplateColumns: `repeat(${columns ?? labels.length}, minmax(0, 1fr))` }">
    <NumberInput
      v-for="(label, index) in labels"
      :key="index"
      :label="label"
      :title="label"
      placeholder="–"
      :model-value="cellOf(values, index)"
      :fallback="cellOf(fallback, index)"
      :required="cellOf(fallback, index) === undefined"
      :unit="typeof unit === 'object' ? unit[index] : unit"
      hides-unit
      :digits="digits ?? 4"
      :invalid="invalid"
      @update:model-value="put(index, [$event], index)"
      @paste="paste($event, index)"
    />
  </div>
</template>

<style scoped>
.cells {
  display: grid;
  align-items: start;
  gap: 3px;
}
</style>
