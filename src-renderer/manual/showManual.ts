import { parsePath } from '../../src-core/input/json.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { useViewStore } from '../stores/useViewStore.ts';
import { showDialog } from '../ui/dialogs.ts';
import type { Place } from './Page.ts';
import { VIEW_PLACES } from './viewPlaces.ts';

/** The field that the user was last in. It is kept while they go through a menu to ask for help. */
let lastField: HTMLElement | null = null;

export function noteField({ target }: Event): void {
  if (!(target instanceof Element) || target.closest('[role="menubar"], [role="menu"], [data-manual]')) return;
  lastField = target.closest<HTMLElement>('[data-field]');
}

/** Opens the manual at `place`, or else at the current field or view. */
export async function showManual(place?: Place): Promise<void> {
  const scenario = useProjectStore().document;
  const name = !place && lastField?.isConnected ? lastField.dataset.field : undefined;
  const start = place ?? VIEW_PLACES[scenario ? useViewStore().tab : 'welcome'];
  const { default: ManualDialog } = await import('./ManualDialog.vue');
  if (document.querySelector('[data-manual]')) return;
  await showDialog(ManualDialog, { start, field: name ? parsePath(name) : undefined, scenario });
}
