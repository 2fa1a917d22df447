const [NEXT, STOPPED, PULSE, HANDED_IN] = [0, 1, 2, 3];

/** What the threads of one plan share: a thread that is busy hears no messages, but can read memory. */
export class LegBoard {
  readonly memory: SharedArrayBuffer;
  readonly #words: Int32Array;

  constructor(memory = new SharedArrayBuffer(16)) {
    this.memory = memory;
    this.#words = new Int32Array(memory);
  }

  /** Yields the index of each leg that this thread is the first to ask for. */
  *claims(count: number): Generator<number> {
    for (let index; (index = Atomics.add(this.#words, NEXT, 1)) < count;) yield index;
  }

  stop(): void {
    Atomics.store(this.#words, STOPPED, 1);
  }

  /** The helpers ask this often, so it is also their sign of life. */
  isStopped(): boolean {
    Atomics.add(this.#words, PULSE, 1);
    return Atomics.load(this.#words, STOPPED) !== 0;
  }

  get pulse(): number {
    return Atomics.load(this.#words, PULSE);
  }

  announceResult(): void {
    Atomics.notify(this.#words, HANDED_IN);
  }

  awaitResult(ms: number): void {
    Atomics.wait(this.#words, HANDED_IN, 0, ms);
  }
}
