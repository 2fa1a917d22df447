import { shallowReactive, watchEffect } from 'vue';

/** Text in a box that could not be read, so the scenario holds another value than the screen shows. */
export interface BadText {
  /** The name of the box. */
  readonly label: string;
  readonly text: string;
}

const boxes = shallowReactive(new Set<BadText>());

/** No run starts while there is any. */
export function badTexts(): BadText[] {
  return [...boxes];
}

/** For a box's setup. It counts as bad while `read` gives something, and no longer than the box exists. */
export function reportBadText(read: () => BadText | undefined): void {
  watchEffect(
    (onCleanup) => {
      const bad = read();
      if (!bad) return;
      boxes.add(bad);
      onCleanup(() => boxes.delete(bad));
    },
    { flush: 'sync' },
  );
}
