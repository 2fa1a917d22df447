import { useRafFn } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Span } from '../../src-core/events/Span.ts';
import { clamp } from '../../src-core/math/units.ts';

export const PLAY_SPEEDS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 5000];

/** About how long the visible span takes to play at the speed chosen for it. */
const PLAY_SECONDS = 20;
/** The share of the zoomed span that lies before a cursor which it has followed. */
const LEAD_IN = 0.1;
/** Seconds, enough to show the slews into and out of a short goal. */
const LEAST_ROOM = 60;

/** The one time cursor of globe and plots. Times are seconds from the scenario's start. */
export const useCursorStore = defineStore('cursor', () => {
  const duration = ref(0);
  const placed = ref(0);
  const time = computed({ get: () => Math.min(placed.value, duration.value), set: seek });
  const playing = ref(false);
  /** Seconds of the manoeuvre per second of the clock. */
  const speed = ref(1);
  /** The span that the timeline and every plot show; null for all of it. */
  const zoom = shallowRef<readonly [number, number] | null>(null);

  /** The zoom, or the whole duration. */
  const visible = computed((): Span => {
    const [from, to] = zoom.value ?? [0, Infinity];
    return from < duration.value ? { from, to: Math.min(to, duration.value) } : { from: 0, to: duration.value };
  });

  function seek(t: number): void {
    placed.value = clamp(t, 0, duration.value);
  }

  /** Moves the cursor, and the zoomed span with it if the cursor would leave that. */
  function follow(t: number): void {
    seek(t);
    const { from, to } = visible.value;
    if (time.value >= from && time.value <= to) return;
    const left = clamp(time.value - LEAD_IN * (to - from), 0, duration.value - (to - from));
    zoom.value = [left, left + to - from];
  }

  /** Zooms to a span with some room on both sides. */
  function zoomTo({ from, to }: Span): void {
    const room = Math.max(LEAST_ROOM, (to - from) / 2);
    const [left, right] = [Math.max(0, from - room), Math.min(duration.value, to + room)];
    zoom.value = left < right && right - left < duration.value ? [left, right] : null;
  }

  function togglePlay(): void {
    if (!playing.value && time.value >= duration.value) time.value = 0;
    playing.value = !playing.value && duration.value > 0;
  }

  // Frames are asked for only while playing, so an idle window draws nothing.
  const frames = useRafFn(
    ({ delta }) => {
      follow(time.value + (speed.value * delta) / 1000);
      if (time.value >= duration.value) playing.value = false;
    },
    { immediate: false },
  );
  watch(playing, (isPlaying) => (isPlaying ? frames.resume() : frames.pause()));

  watch(duration, () => {
    seek(time.value);
    zoom.value = null;
  });
  watch(
    () => PLAY_SPEEDS.findLast((option) => option <= (visible.value.to - visible.value.from) / PLAY_SECONDS) ?? 1,
    (fitting) => (speed.value = fitting),
  );

  return { time, duration, playing, speed, zoom, visible, seek, follow, zoomTo, togglePlay };
});
