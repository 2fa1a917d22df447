import { shortcutOf, type CommandId } from '../../src-core/api/commands.ts';

type Keys = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

const isMac = (): boolean => /Mac/.test(navigator.userAgent);

export const shortcutHere = (id: CommandId): string | undefined => shortcutOf(id, isMac());

/** Whether a key press is that Electron accelerator. */
export function matchesShortcut(event: Keys, shortcut: string): boolean {
  const parts = shortcut.split('+');
  const key = parts[parts.length - 1];
  // With Alt a Mac types another character, and some layouts shift their digits, so those go by the key's place.
  const isKey = event.altKey
    ? event.code === `Key${key}` || event.code === `Digit${key}`
    : event.key.toLowerCase() === key.toLowerCase();
  return (
    isKey &&
    (event.ctrlKey || event.metaKey) === parts.includes('CmdOrCtrl') &&
    event.shiftKey === parts.includes('Shift') &&
    event.altKey === parts.includes('Alt')
  );
}

export function shortcutText(shortcut: string): string {
  if (!isMac()) return shortcut.replace('CmdOrCtrl', 'Ctrl');
  return shortcut.replace('CmdOrCtrl+', '⌘').replace('Shift+', '⇧').replace('Alt+', '⌥').replace('Enter', '↩');
}
