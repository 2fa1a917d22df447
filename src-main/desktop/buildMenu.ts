import { app, Menu, type MenuItemConstructorOptions as Item } from 'electron';
import { COMMANDS, MENUS, type CommandId } from '../../src-core/api/commands.ts';

export interface MenuActions {
  command(id: CommandId): void;
  /** Undo or redo within the text field that has the focus. */
  editText(id: 'undo' | 'redo'): void;
}

const SEPARATOR: Item = { type: 'separator' };

function commandItem(id: CommandId, actions: MenuActions): Item {
  return {
    id,
    label: COMMANDS[id].label,
    accelerator: COMMANDS[id].shortcut,
    // The page acts on the keys itself, as it must in a browser, so here they are only shown.
    registerAccelerator: false,
    click(_item, _window, { triggeredByAccelerator }) {
      if (!triggeredByAccelerator) actions.command(id);
      // macOS still passes on the keys that the page let go, and its text fields have no undo but the menu's.
      else if (id === 'undo' || id === 'redo') actions.editText(id);
    },
  };
}

/** What the system provides at the end of each menu. */
function systemItems(label: string, isMac: boolean): Item[] {
  const roles: Record<string, Item['role'][]> = {
    File: [isMac ? 'close' : 'quit'],
    Edit: ['cut', 'copy', 'paste', 'selectAll'],
    View: [
      'resetZoom',
      'zoomIn',
      'zoomOut',
      'togglefullscreen',
      ...(app.isPackaged ? [] : ['toggleDevTools' as const]),
    ],
  };
  return (roles[label] ?? []).map((role) => ({ role }));
}

export function buildMenu(actions: MenuActions): Menu {
  const isMac = process.platform === 'darwin';
  const menus = MENUS.map(({ label, groups }): Item => {
    const sections = [...groups.map((ids) => ids.map((id) => commandItem(id, actions))), systemItems(label, isMac)];
    const submenu = sections.flatMap((items, i) => (i > 0 && items.length > 0 ? [SEPARATOR, ...items] : items));
    return { label, submenu, ...(label === 'Help' && { role: 'help' }) };
  });
  if (isMac) {
    menus.unshift({ role: 'appMenu' });
    menus.splice(-1, 0, { role: 'windowMenu' });
  }
  return Menu.buildFromTemplate(menus);
}
