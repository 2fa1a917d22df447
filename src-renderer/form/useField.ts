import { computed, type ComputedRef } from 'vue';
import type { FieldPath } from '../../src-core/input/InputError.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { editOf, factsOf, isWithin, type FieldFacts } from '../stores/fieldFacts.ts';

export interface Field {
  readonly field: ComputedRef<FieldFacts>;
  /** There is an error at it or inside it. */
  readonly invalid: ComputedRef<boolean>;
  /** Undefined leaves it out. */
  readonly set: (value: unknown) => void;
}

/** One field of the selected scenario. */
export function useField(path: () => FieldPath): Field {
  const project = useProjectStore();
  return {
    field: computed(() => factsOf(project.document ?? {}, path())),
    invalid: computed(() => project.checked.errors.some((error) => isWithin(error.path, path()))),
    set: (value) => project.setField(...editOf(project.document ?? {}, path(), value)),
  };
}
