import { shallowRef, type Component } from 'vue';

interface OpenDialog {
  readonly id: number;
  readonly component: Component;
  readonly props: object;
  readonly close: (answer?: unknown) => void;
}

export const openDialogs = shallowRef<readonly OpenDialog[]>([]);
let lastId = 0;

/** Shows a dialog until it emits `close`, and gives what it emitted: null if it was dismissed. */
export function showDialog<Answer = never>(component: Component, props: object = {}): Promise<Answer | null> {
  return new Promise((resolve) => {
    const id = ++lastId;
    const close = (answer?: unknown): void => {
      openDialogs.value = openDialogs.value.filter((dialog) => dialog.id !== id);
      resolve((answer ?? null) as Answer | null);
    };
    openDialogs.value = [...openDialogs.value, { id, component, props, close }];
  });
}
