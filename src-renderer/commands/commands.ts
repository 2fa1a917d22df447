import { COMMANDS, type CommandId } from '../../src-core/api/commands.ts';
import type { MenuItem } from '../ui/MenuItem.ts';
import { attempt } from '../ui/toasts.ts';
import { shortcutHere, shortcutText } from './shortcuts.ts';

export interface Action extends Pick<MenuItem, 'run' | 'disabled' | 'checked'> {
  /** What it would act on, in words that follow its label. */
  readonly object?: string | null;
}

let actionOf: (id: CommandId) => Action;

/** The frame says what each command does, so that a feature can offer another's command without importing it. */
export function provideActions(actions: typeof actionOf): void {
  actionOf = actions;
}

export function commandItem(id: CommandId): MenuItem & Action {
  const shortcut = shortcutHere(id);
  return { label: COMMANDS[id].label, hint: shortcut && shortcutText(shortcut), ...actionOf(id) };
}

export function runCommand(id: CommandId): void {
  const action = actionOf(id);
  if (!action.disabled) void attempt(action.run);
}
