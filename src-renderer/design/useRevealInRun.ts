import type { FieldPath } from '../../src-core/input/InputError.ts';
import { useEditorStore } from '../form/useEditorStore.ts';

/** Shows the editor of a field that the run on show names. */
export function useRevealInRun(): (path: FieldPath) => Promise<boolean> {
  return useEditorStore().reveal;
}
