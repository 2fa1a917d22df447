import { useEventListener } from '@vueuse/core';
import { onScopeDispose, watchEffect } from 'vue';
import { COMMAND_IDS, isCommandId, type CommandId } from '../../src-core/api/commands.ts';
import { listen } from '../api/client.ts';
import { commandItem, runCommand } from '../commands/commands.ts';
import { desktop } from '../commands/desktop.ts';
import { matchesShortcut, shortcutHere } from '../commands/shortcuts.ts';
import { noteField } from '../manual/showManual.ts';

const EDITS: readonly CommandId[] = ['undo', 'redo'];

/** A dialog takes the keys for itself, but for the manual, and for undo where it edits the scenario in place. */
function isBlocked(id: CommandId): boolean {
  if (id === 'showManual') return false;
  const dialog = [...document.querySelectorAll('[role="dialog"]')].at(-1);
  return dialog !== undefined && !(EDITS.includes(id) && dialog.querySelector('[data-field]'));
}

/** A box that is no field of the scenario, such as a filter, keeps the browser's own undo. */
function hasOwnUndo(target: EventTarget | null): boolean {
  return (
    target instanceof Element &&
    target.matches('textarea, input:is([type="text"], [type="search"], :not([type]))') &&
    !target.closest('[data-field]')
  );
}

function commandOf(event: KeyboardEvent): CommandId | undefined {
  if (matchesShortcut(event, 'CmdOrCtrl+Y')) return 'redo';
  if (event.key === ' ' && event.target === document.body) return 'togglePlay';
  return COMMAND_IDS.find((id) => {
    const shortcut = shortcutHere(id);
    return shortcut && matchesShortcut(event, shortcut);
  });
}

/** What the command does just now, if anything. */
function responseTo(id: CommandId): (() => void) | undefined {
  // The desktop on macOS has no undo for text but the one that the application gives it.
  if (EDITS.includes(id) && hasOwnUndo(document.activeElement)) return () => document.execCommand(id);
  return isBlocked(id) ? undefined : () => runCommand(id);
}

function keepNativeMenuCurrent(): void {
  desktop()?.showMenuState(
    COMMAND_IDS.map((id) => {
      const { disabled, checked = false } = commandItem(id);
      return { id, enabled: !disabled, checked };
    }),
  );
}

/** Runs the commands that come from the keyboard and from the native menu. */
export function useCommandInput(): void {
  useEventListener(window, 'keydown', (event) => {
    const id = commandOf(event);
    const respond = id && responseTo(id);
    if (!respond) return;
    event.preventDefault();
    if (!event.repeat || EDITS.includes(id)) respond();
  });
  useEventListener(window, ['focusin', 'pointerdown'], noteField);
  watchEffect(keepNativeMenuCurrent, { flush: 'post' });
  onScopeDispose(
    listen((event) => {
      if (event.type === 'command' && isCommandId(event.id)) responseTo(event.id)?.();
    }),
  );
}
