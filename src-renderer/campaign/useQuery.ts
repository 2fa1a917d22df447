import { computed, onScopeDispose, shallowRef, watch, type ComputedRef, type ShallowRef } from 'vue';
import { InputError } from '../../src-core/input/InputError.ts';
import { reportError } from '../ui/toasts.ts';

export interface Query<Request, Answer> {
  /** The last answer with what was asked, so that a plot is never drawn from a mix of old and new. */
  readonly latest: ShallowRef<{ request: Request; answer: Answer } | undefined>;
  readonly refusal: ShallowRef<string | undefined>;
  /** Something else has been asked since the last answer. */
  readonly superseded: ComputedRef<boolean>;
}

/** A running campaign changes every second; its plots may take this share of the host's time, and no more. */
const BUSY_SHARE = 0.2;

/**
 * Asks the host whenever the request or the `version` changes, one question at a time. An undefined request clears the
 * answer. A new request is asked at once; a new version waits its turn.
 */
export function useQuery<Request, Answer>(
  request: () => Request | undefined,
  version: () => unknown,
  ask: (request: Request) => Promise<Answer>,
): Query<Request, Answer> {
  const latest: Query<Request, Answer>['latest'] = shallowRef();
  const refusal = shallowRef<string>();
  let asked = { request: '', version: '' };
  let busy = false;
  let restUntil = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let disposed = false;
  const wanted = (): typeof asked => ({
    request: JSON.stringify(request() ?? null),
    version: JSON.stringify(version()),
  });

  async function update(): Promise<void> {
    clearTimeout(timer);
    const [now, next, current] = [performance.now(), wanted(), request()];
    if (disposed || busy || (next.request === asked.request && next.version === asked.version)) return;
    if (next.request === asked.request && now < restUntil) return void (timer = setTimeout(update, restUntil - now));
    asked = next;
    busy = true;
    try {
      latest.value = current === undefined ? undefined : { request: current, answer: await ask(current) };
      refusal.value = undefined;
    } catch (error) {
      latest.value = undefined;
      if (error instanceof InputError) refusal.value = error.message;
      else if (!disposed) reportError(error);
    }
    busy = false;
    restUntil = now + (performance.now() - now) / BUSY_SHARE;
    await update();
  }

  watch(wanted, update, { immediate: true });
  onScopeDispose(() => (disposed = true));
  const superseded = computed(() => JSON.stringify(latest.value?.request) !== JSON.stringify(request()));
  return { latest, refusal, superseded };
}
