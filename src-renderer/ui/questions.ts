import ConfirmDialog from './ConfirmDialog.vue';
import { showDialog } from './dialogs.ts';
import TextDialog from './TextDialog.vue';

/** Asks before something that cannot be undone. `action` is the verb on the button. */
export async function confirmAction(question: { title: string; message: string; action: string }): Promise<boolean> {
  return (await showDialog<true>(ConfirmDialog, question)) ?? false;
}

/** Null if the user thought better of it. */
export function askText(question: {
  title: string;
  label: string;
  description?: string;
  /** The verb on the button, if it is not Save. */
  action?: string;
  value?: string;
  multiline?: boolean;
}): Promise<string | null> {
  return showDialog<string>(TextDialog, question);
}
