import { createPinia, disposePinia, setActivePinia, type Pinia } from 'pinia';
import { vi } from 'vitest';
import { effectScope, shallowRef, type EffectScope } from 'vue';
import type { ApiEvent } from '../../../src-core/api/events.ts';
import { toFailure } from '../../../src-core/api/failure.ts';
import type { Reply } from '../../../src-core/api/Transport.ts';
import { InputError } from '../../../src-core/input/InputError.ts';
import type { Workbench } from '../../../src-main/workbench/Workbench.ts';

/** Each window has modules of its own, as a page has. */
async function loadModules() {
  vi.resetModules();
  return {
    ...(await import('../../../src-renderer/api/client.ts')),
    ...(await import('../../../src-renderer/stores/connectStores.ts')),
    ...(await import('../../../src-renderer/stores/useJobsStore.ts')),
    ...(await import('../../../src-renderer/stores/useProjectStore.ts')),
    ...(await import('../../../src-renderer/stores/useSavingStore.ts')),
    ...(await import('../../../src-renderer/ui/badText.ts')),
    ...(await import('../../../src-renderer/ui/toasts.ts')),
  };
}

type Modules = Awaited<ReturnType<typeof loadModules>>;
const LOST: Reply<never> = { ok: false, failure: toFailure(new InputError('The line is down')) };

/** The window's stores on a line to a real workbench. Messages wait on the line until `deliver` moves them, in order. */
export class TestWindow {
  readonly modules: Modules;
  /** What stands unread in a number box, if anything. */
  readonly badText = shallowRef<string>();
  isConnected = true;
  readonly #memory = new Map<string, string>();
  readonly #waiting = new Set<(reply: Reply<unknown>) => void>();
  #workbench: Workbench | undefined;
  #outbound: (() => Promise<void>)[] = [];
  #inbound: (() => void)[] = [];
  #listeners: ((event: ApiEvent) => void)[] = [];
  #pinia: Pinia | undefined;
  #boxes: EffectScope | undefined;

  private constructor(modules: Modules) {
    this.modules = modules;
    const call = (name: string, argument: unknown) =>
      new Promise<Reply<unknown>>((resolve) => {
        if (!this.isConnected) return resolve(LOST);
        this.#waiting.add(resolve);
        this.#outbound.push(async () => {
          const reply = structuredClone(await this.#workbench!.call(name, argument));
          this.#inbound.push(() => this.#waiting.delete(resolve) && resolve(reply));
        });
      });
    const listen = (listener: (event: ApiEvent) => void) => this.#listeners.push(listener);
    // The api's client takes its transport at the first use, and keeps it.
    vi.stubGlobal('window', { slewbench: { call, listen } });
    modules.listen(() => undefined);
    vi.stubGlobal('window', undefined);
  }

  static async create(): Promise<TestWindow> {
    return new TestWindow(await loadModules());
  }

  /** Gives the stores, and makes the globals those of this window. */
  focus() {
    setActivePinia(this.#pinia);
    vi.stubGlobal('sessionStorage', {
      getItem: (name: string) => this.#memory.get(name) ?? null,
      setItem: (name: string, value: string) => this.#memory.set(name, value),
    });
    const { useProjectStore, useSavingStore, useJobsStore } = this.modules;
    return { project: useProjectStore(), saving: useSavingStore(), jobs: useJobsStore() };
  }

  async open(workbench: Workbench): Promise<void> {
    this.#workbench = workbench;
    this.#memory.clear();
    workbench.listen((event) => {
      const copy = structuredClone(event);
      if (this.isConnected && this.#workbench === workbench) this.#inbound.push(() => this.#emit(copy));
    });
    [this.#outbound, this.isConnected] = [[], true];
    await this.reload();
  }

  /** Calls that have left the page still arrive, but their answers find nobody. */
  async reload(): Promise<void> {
    for (const send of this.#outbound.splice(0)) await send();
    this.#waiting.clear();
    [this.#inbound, this.#listeners, this.badText.value] = [[], [], undefined];
    if (this.#pinia) disposePinia(this.#pinia);
    this.#boxes?.stop();
    this.#pinia = createPinia();
    this.#boxes = effectScope();
    const read = () => (this.badText.value ? { label: 'Duration', text: this.badText.value } : undefined);
    this.#boxes.run(() => this.modules.reportBadText(read));
    this.focus();
    const connected = this.modules.connectStores();
    while (await this.deliver());
    await connected;
  }

  /** What is on the line is lost, in both directions. */
  disconnect(): void {
    [this.isConnected, this.#outbound, this.#inbound] = [false, [], []];
    this.#emit({ type: 'connection', isOpen: false });
    for (const resolve of this.#waiting) resolve(LOST);
    this.#waiting.clear();
  }

  reconnect(): void {
    this.isConnected = true;
    this.#emit({ type: 'connection', isOpen: true });
  }

  /** Moves one message. Returns false if there was none. */
  async deliver(prefersInbound = true): Promise<boolean> {
    this.focus();
    await new Promise(setImmediate);
    const next = (prefersInbound && this.#inbound.shift()) || this.#outbound.shift() || this.#inbound.shift();
    await next?.();
    await new Promise(setImmediate);
    return next !== undefined;
  }

  #emit(event: ApiEvent): void {
    this.focus();
    for (const listener of this.#listeners) listener(event);
  }
}
