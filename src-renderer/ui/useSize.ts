import { useResizeObserver } from '@vueuse/core';
import { onMounted, shallowRef, type Ref, type ShallowRef } from 'vue';

/** An element's outer size in whole pixels. Unlike VueUse's `useElementSize`, it is known before the first frame. */
export function useSize(element: Readonly<ShallowRef<HTMLElement | null>>): Record<'width' | 'height', Ref<number>> {
  const [width, height] = [shallowRef(0), shallowRef(0)];
  function measure(): void {
    width.value = element.value?.offsetWidth ?? 0;
    height.value = element.value?.offsetHeight ?? 0;
  }
  onMounted(measure);
  useResizeObserver(element, measure, { box: 'border-box' });
  return { width, height };
}
