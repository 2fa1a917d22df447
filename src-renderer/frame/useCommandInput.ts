import { useEventListener } from '@vueuse/core';
import { onScopeDispose } from 'vue';
import { COMMANDS, isCommandId, type CommandId } from '../../src-core/api/commands.ts';
import { listen } from '../api/client.ts';
import { runCommand } from '../commands/commands.ts';
import { matchesShortcut } from '../commands/shortcuts.ts';

const EDITS: readonly CommandId[] = ['undo', 'redo'];

/** A dialog takes the keys for itself, but for undo where it edits the scenario in place. */
function isBlocked(id: CommandId): boolean {
  const dialog = [...document.querySelectorAll('[role="dialog"]')].at(-1);
  return dialog !== undefined && !(EDITS.includes(id) && dialog.querySelector('[data-field]'));
}

/** A box that is no field of the scenario, such as a filter, keeps the browser's own undo. */
function hasOwnUndo({ target }: KeyboardEvent): boolean {
  return (
    target instanceof Element &&
    target.matches('textarea, input:is([type="text"], [type="search"], :not([type]))') &&
    !target.closest('[data-field]')
  );
}

function commandOf(event: KeyboardEvent): CommandId | undefined {
  if (matchesShortcut(event, 'CmdOrCtrl+Y')) return 'redo';
  if (event.key === ' ' && event.target === document.body) return 'togglePlay';
  const ids = Object.keys(COMMANDS).filter(isCommandId);
  return ids.find((id) => COMMANDS[id].shortcut && matchesShortcut(event, COMMANDS[id].shortcut));
}

/** Runs the commands that come from the keyboard and from the native menu. */
export function useCommandInput(): void {
  useEventListener(window, 'keydown', (event) => {
    const id = commandOf(event);
    if (!id || isBlocked(id) || (EDITS.includes(id) && hasOwnUndo(event))) return;
    event.preventDefault();
    if (!event.repeat || EDITS.includes(id)) runCommand(id);
  });
  onScopeDispose(
    listen((event) => {
      if (event.type === 'command' && isCommandId(event.id) && !isBlocked(event.id)) runCommand(event.id);
    }),
  );
}
