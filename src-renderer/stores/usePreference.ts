import { computed, type WritableComputedRef } from 'vue';
import type { Json } from '../../src-core/input/json.ts';
import { useAppStore } from './useAppStore.ts';

/** A value that is remembered from one launch to the next. Assign it whole; changes inside it are not seen. */
export function usePreference(key: string, fallback: boolean): WritableComputedRef<boolean>;
export function usePreference(key: string, fallback: number): WritableComputedRef<number>;
export function usePreference<Value extends Json>(key: string, fallback: Value): WritableComputedRef<Value>;
export function usePreference<Value extends Json>(key: string, fallback: Value): WritableComputedRef<Value> {
  const app = useAppStore();
  return computed({
    get() {
      const stored = app.preferences[key];
      const fits = typeof stored === typeof fallback && Array.isArray(stored) === Array.isArray(fallback);
      return fits && stored !== null ? (stored as Value) : fallback;
    },
    set: (value) => app.setPreference(key, value),
  });
}
