import { onBeforeUnmount, ref } from 'vue';
import type { Curve } from '../../src-core/presentation/plot/Plot.ts';

/** The label under the pointer in a table or a legend. Every plot with a curve of that label fades its others. */
export const spotlight = ref<string>();

/** Gives the listeners for a row or entry that stands for a label. */
export function useSpotlight(): (label: string) => Record<'pointerenter' | 'pointerleave', () => void> {
  const clear = (): void => void (spotlight.value = undefined);
  // An element that is removed under the pointer is never left.
  onBeforeUnmount(clear);
  return (label) => ({ pointerenter: () => (spotlight.value = label), pointerleave: clear });
}

/** What was planned or estimated of a curve goes with it. */
export function goesBy({ label, role }: Curve, name: string): boolean {
  return label === (role ? `${name} ${role}` : name);
}
