import { computed, onBeforeUnmount, shallowRef, watch, type ComputedRef } from 'vue';
import { quote } from '../../src-core/input/quote.ts';
import { reportBadText } from './badText.ts';
import { notify } from './toasts.ts';

/** What a text means, or why it means nothing. */
export type Reading<Value> = { readonly value: Value } | { readonly fault: string };

export interface DraftOptions<Value> {
  /** The name of the box. */
  readonly label: () => string;
  readonly read: (text: string) => Reading<Value>;
  readonly stored: () => Value;
  readonly store: (value: Value) => void;
  /** What an empty box stands for. */
  readonly fallback?: () => Value;
  /** The box is part of the scenario, so the user is told if it goes while it holds bad text. */
  readonly isField?: () => boolean;
}

export interface Draft {
  /** What is being typed; undefined while the box shows what is stored. */
  readonly text: ComputedRef<string | undefined>;
  readonly fault: ComputedRef<string | undefined>;
  type(event: Event): void;
  /** Ends the edit, unless its text is bad. */
  finish(): void;
  /** Drops the text, so that the box shows what is stored. */
  discard(): void;
}

/** Twelve digits, since a value that goes through a change of unit comes back with dust. */
const fingerprint = (value: unknown): string | undefined =>
  JSON.stringify(value, (_, item: unknown) => (typeof item === 'number' ? item.toPrecision(12) : item));

/**
 * The text in a box whose value is stored as it is typed. While the text is bad, the value from before the edit is
 * stored, never the readable start of the text, and no run can begin.
 */
export function useDraft<Value>({ label, read, stored, store, fallback, isField }: DraftOptions<Value>): Draft {
  const edit = shallowRef<{ text: string; before: Value; value: Value; fault?: string }>();
  const fault = computed(() => edit.value?.fault);
  const discard = (): void => void (edit.value = undefined);

  function type({ target }: Event): void {
    const text = (target as HTMLInputElement).value;
    const before = edit.value ? edit.value.before : stored();
    const latest = edit.value ? edit.value.value : before;
    const reading = read(text);
    edit.value = { text, before, value: before, ...reading };
    if ('value' in reading || fingerprint(latest) !== fingerprint(before)) store(edit.value.value);
  }

  // Undo, a drag or a paste has changed the value, so the text is out of date.
  watch(
    () => fingerprint(stored() ?? fallback?.()),
    (now) => now === fingerprint(edit.value?.value ?? fallback?.()) || discard(),
  );

  reportBadText(() => (edit.value?.fault ? { label: label(), text: edit.value.text } : undefined));
  onBeforeUnmount(() => {
    if (!edit.value?.fault || !isField?.()) return;
    const { text } = edit.value;
    notify(
      `${label()} was not changed: ${text.trim() ? `${quote(text)} could not be read` : 'it cannot be empty'}.`,
      'warning',
    );
  });

  return {
    text: computed(() => edit.value?.text),
    fault,
    type,
    finish: () => void (fault.value || discard()),
    discard,
  };
}
