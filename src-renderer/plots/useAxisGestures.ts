import { useEventListener } from '@vueuse/core';
import { ref, type Ref } from 'vue';
import { clamp } from '../../src-core/math/units.ts';
import type { Range } from '../../src-core/presentation/plot/Plot.ts';
import type { SharedAxis } from './SharedAxis.ts';
import { pan, showAll, visibleRange, zoomBy, zoomTo } from './zoom.ts';

/** In pixels: how near the cursor a press takes hold of it, and how far a click may slip before it is a drag. */
const REACH = 5;

export interface Gestures {
  /** Where on the axis the pointer is. */
  readonly hover: Ref<number | null>;
  /** The stretch being dragged out, to zoom to. */
  readonly selection: Ref<Range | null>;
}

function moveCursor(axis: SharedAxis, to: number): void {
  axis.cursor = clamp(axis.whole ? Math.round(to) : to, ...axis.extent);
}

/** False for a key that means nothing to a plot. */
function pressKey(axis: SharedAxis, { key, shiftKey }: KeyboardEvent): boolean {
  const [from, to] = visibleRange(axis);
  const way = { ArrowLeft: -1, ArrowRight: 1 }[key];
  if (way) {
    moveCursor(axis, axis.cursor + way * (axis.whole ? 1 : (to - from) / 100) * (shiftKey ? 10 : 1));
    const beyond = axis.cursor - clamp(axis.cursor, from, to);
    if (beyond !== 0) pan(axis, beyond / (to - from));
  } else if (key === 'Home' || key === 'End') moveCursor(axis, key === 'Home' ? from : to);
  else if (key === '+' || key === '=') zoomBy(axis, 0.5);
  else if (key === '-') zoomBy(axis, 2);
  else if (key === '0') showAll(axis);
  else return false;
  return true;
}

/** Lets pointer, wheel and keys on the plotting area move the shared cursor and zoom the shared axis. */
export function useAxisGestures(area: Readonly<Ref<HTMLElement | null>>, axis: () => SharedAxis): Gestures {
  const hover = ref<number | null>(null);
  const selection = ref<Range | null>(null);
  let drag: { kind: 'scrub' | 'select' | 'pan'; startX: number; lastX: number } | undefined;

  const box = (): DOMRect => area.value?.getBoundingClientRect() ?? new DOMRect();
  function valueAt(x: number): number {
    const [from, to] = visibleRange(axis());
    const { left, width } = box();
    return from + clamp((x - left) / width, 0, 1) * (to - from);
  }

  useEventListener(area, 'pointerdown', ({ clientX: x, button, shiftKey, pointerId }: PointerEvent) => {
    if (button === 2) return;
    const onCursor = axis().cursor >= valueAt(x - REACH) && axis().cursor <= valueAt(x + REACH);
    const kind = shiftKey || button === 1 ? 'pan' : onCursor ? 'scrub' : 'select';
    drag = { kind, startX: x, lastX: x };
    area.value?.setPointerCapture(pointerId);
  });

  useEventListener(area, 'pointermove', ({ clientX: x }: PointerEvent) => {
    hover.value = drag ? null : axis().whole ? Math.round(valueAt(x)) : valueAt(x);
    if (!drag) return;
    const { kind, startX, lastX } = drag;
    drag.lastX = x;
    if (kind === 'scrub') moveCursor(axis(), valueAt(x));
    else if (kind === 'pan') pan(axis(), (lastX - x) / box().width);
    else if (Math.abs(x - startX) <= REACH) selection.value = null;
    else selection.value = [valueAt(Math.min(x, startX)), valueAt(Math.max(x, startX))];
  });

  function release(): void {
    drag = undefined;
    selection.value = null;
  }
  useEventListener(area, 'pointerup', ({ clientX }: PointerEvent) => {
    if (selection.value) zoomTo(axis(), selection.value);
    else if (drag && drag.kind !== 'pan') moveCursor(axis(), valueAt(clientX));
    release();
  });
  useEventListener(area, 'pointercancel', release);
  useEventListener(area, 'pointerleave', () => (hover.value = null));
  useEventListener(area, 'dblclick', () => showAll(axis()));

  // The plain wheel is left to scroll the stack. A pinch on a touchpad arrives as Ctrl and the wheel.
  function turnWheel(event: WheelEvent): void {
    const { deltaX, deltaY, ctrlKey, metaKey, shiftKey, clientX } = event;
    if (ctrlKey || metaKey) zoomBy(axis(), Math.exp(clamp(deltaY, -40, 40) / 120), valueAt(clientX));
    else if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) pan(axis(), (deltaX || deltaY) / 600);
    else return;
    event.preventDefault();
  }
  useEventListener(area, 'wheel', turnWheel, { passive: false });

  useEventListener(area, 'keydown', (event: KeyboardEvent) => {
    if (event.ctrlKey || event.metaKey || event.altKey || !pressKey(axis(), event)) return;
    event.preventDefault();
    event.stopPropagation();
  });

  return { hover, selection };
}
