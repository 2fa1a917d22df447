import { app, Menu, type MenuItemConstructorOptions as Item } from 'electron';
import { z } from 'zod';
import { COMMANDS, MENUS, shortcutOf, type CommandId, type MenuState } from '../../src-core/api/commands.ts';

const menuStateSchema: z.ZodType<MenuState> = z.array(
  z.object({ id: z.string(), enabled: z.boolean(), checked: z.boolean() }),
);

const SEPARATOR: Item = { type: 'separator' };

function commandItem(id: CommandId, isMac: boolean, run: (id: CommandId) => void): Item {
  const { label, isToggle } = COMMANDS[id];
  return {
    id,
    label,
    type: isToggle ? 'checkbox' : 'normal',
    accelerator: shortcutOf(id, isMac),
    // The page acts on the keys itself, as it must in a browser. macOS gives the menu only those that the page let go.
    registerAccelerator: false,
    click(item) {
      // Electron has flipped the tick already, but only the page knows whether the command can run.
      if (isToggle) item.checked = !item.checked;
      run(id);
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

export function buildMenu(run: (id: CommandId) => void): Menu {
  const isMac = process.platform === 'darwin';
  const menus = MENUS.map(({ label, groups }): Item => {
    const sections = [...groups.map((ids) => ids.map((id) => commandItem(id, isMac, run))), systemItems(label, isMac)];
    const submenu = sections.flatMap((items, i) => (i > 0 && items.length > 0 ? [SEPARATOR, ...items] : items));
    return { label, submenu, ...(label === 'Help' && { role: 'help' }) };
  });
  if (isMac) {
    menus.unshift({ role: 'appMenu' });
    menus.splice(-1, 0, { role: 'windowMenu' });
  }
  return Menu.buildFromTemplate(menus);
}

/** Greys and ticks the items as the page says. */
export function showMenuState(menu: Menu, state: unknown): void {
  for (const { id, enabled, checked } of menuStateSchema.safeParse(state).data ?? []) {
    const item = menu.getMenuItemById(id);
    if (item) Object.assign(item, { enabled, checked });
  }
}
