import { expect, test } from 'vitest';
import { COMMAND_IDS, COMMANDS, MENUS, shortcutOf } from '../../../src-core/api/commands.ts';
import { matchesShortcut } from '../../../src-renderer/commands/shortcuts.ts';

const press = (keys: object) => ({
  key: '',
  code: '',
  ctrlKey: false,
  metaKey: false,
  shiftKey: false,
  altKey: false,
  ...keys,
});

test('a shortcut takes Ctrl or ⌘, and no other modifier', () => {
  expect(matchesShortcut(press({ key: 'z', ctrlKey: true }), 'CmdOrCtrl+Z')).toBe(true);
  expect(matchesShortcut(press({ key: 'z', metaKey: true }), 'CmdOrCtrl+Z')).toBe(true);
  expect(matchesShortcut(press({ key: 'Z', ctrlKey: true, shiftKey: true }), 'CmdOrCtrl+Z')).toBe(false);
  expect(matchesShortcut(press({ key: 'z' }), 'CmdOrCtrl+Z')).toBe(false);
});

test('with Alt the key’s place counts, but AltGr is left for typing', () => {
  expect(matchesShortcut(press({ key: '™', code: 'Digit2', altKey: true }), 'Alt+2')).toBe(true);
  expect(matchesShortcut(press({ key: '@', code: 'Digit2', altKey: true, ctrlKey: true }), 'Alt+2')).toBe(false);
});

test('no shortcut of a Mac types a character', () => {
  expect([shortcutOf('showPasses', false), shortcutOf('showPasses', true)]).toEqual(['Alt+2', 'CmdOrCtrl+Alt+2']);
  expect(COMMAND_IDS.filter((id) => shortcutOf(id, true)?.startsWith('Alt+'))).toEqual([]);
});

test('every command is in one menu, and no two share a shortcut', () => {
  expect(MENUS.flatMap((menu) => menu.groups.flat()).sort()).toEqual(Object.keys(COMMANDS).sort());
  const shortcuts = Object.values(COMMANDS).flatMap(({ shortcut }) => shortcut ?? []);
  expect(new Set(shortcuts).size).toBe(shortcuts.length);
});
