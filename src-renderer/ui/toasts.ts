import { shallowRef } from 'vue';
import { InputError } from '../../src-core/input/InputError.ts';

export interface Toast {
  readonly id: number;
  readonly text: string;
  readonly tone: 'good' | 'warning' | 'bad';
}

const MAX_KEPT = 20;
const GOOD_NEWS_MS = 5000;
const READING_MS_PER_CHARACTER = 70;

export const toasts = shallowRef<readonly Toast[]>([]);
/** The pixels that they cover at the foot of the project pane, which makes room for them. */
export const toastsHeight = shallowRef(0);
let lastId = 0;

/** Good news goes by itself, or with the next message; a warning or a failure stays until it is dismissed. */
export function notify(text: string, tone: Toast['tone'] = 'good'): void {
  const id = ++lastId;
  const standing = toasts.value.filter((toast) => toast.text !== text && toast.tone !== 'good');
  toasts.value = [...standing, { id, text, tone }].slice(-MAX_KEPT);
  if (tone === 'good') setTimeout(() => dismiss(id), Math.max(GOOD_NEWS_MS, READING_MS_PER_CHARACTER * text.length));
}

export function dismiss(id: number): void {
  toasts.value = toasts.value.filter((toast) => toast.id !== id);
}

/** Takes back a message that no longer holds. */
export function dismissText(text: string): void {
  toasts.value = toasts.value.filter((toast) => toast.text !== text);
}

export function clearToasts(): void {
  toasts.value = [];
}

export function reportError(error: unknown): void {
  if (error instanceof InputError) return notify(error.message, 'bad');
  console.error(error);
  notify(`Slewbench met a fault of its own: ${error instanceof Error ? error.message : String(error)}`, 'bad');
}

/** Runs something the user asked for, and tells them if it fails. */
export async function attempt<Result>(action: () => Result | Promise<Result>): Promise<Result | undefined> {
  try {
    return await action();
  } catch (error) {
    reportError(error);
    return undefined;
  }
}
