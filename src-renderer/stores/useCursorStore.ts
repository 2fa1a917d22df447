import { useRafFn } from '@vueuse/core';
import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { clamp } from '../../src-core/math/units.ts';

export const PLAY_SPEEDS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 5000];

/** About how long a whole manoeuvre takes to play at the speed chosen for it. */
const PLAY_SECONDS = 20;

/** The one time cursor of globe and plots. Times are seconds from the scenario's start. */
export const useCursorStore = defineStore('cursor', () => {
  const time = ref(0);
  const duration = ref(0);
  const playing = ref(false);
  /** Seconds of the manoeuvre per second of the clock. */
  const speed = ref(1);
  /** The span that every plot shows; null for all of it. */
  const zoom = shallowRef<readonly [number, number] | null>(null);

  function seek(t: number): void {
    time.value = clamp(t, 0, duration.value);
  }

  function togglePlay(): void {
    if (!playing.value && time.value >= duration.value) time.value = 0;
    playing.value = !playing.value && duration.value > 0;
  }

  // Frames are asked for only while playing, so an idle window draws nothing.
  const frames = useRafFn(
    ({ delta }) => {
      seek(time.value + (speed.value * delta) / 1000);
      if (time.value >= duration.value) playing.value = false;
    },
    { immediate: false },
  );
  watch(playing, (isPlaying) => (isPlaying ? frames.resume() : frames.pause()));

  watch(duration, (length) => {
    seek(time.value);
    zoom.value = null;
    speed.value = PLAY_SPEEDS.findLast((option) => option <= length / PLAY_SECONDS) ?? 1;
  });

  return { time, duration, playing, speed, zoom, seek, togglePlay };
});
