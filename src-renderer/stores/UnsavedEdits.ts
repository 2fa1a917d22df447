import { shallowRef } from 'vue';
import type { Edit } from '../../src-core/api/edits.ts';

export interface QueuedEdit {
  readonly edit: Edit;
  readonly gesture: string;
}

/** The edits that the window shows and the project file does not have yet. One that is refused waits, with all after it. */
export class UnsavedEdits {
  readonly queue = shallowRef<readonly QueuedEdit[]>([]);
  /** Why the first in the queue was refused; null while all goes well. */
  readonly refusal = shallowRef<string | null>(null);
  /** Steps that were undone before they were ever saved. */
  readonly undone = shallowRef<readonly (readonly QueuedEdit[])[]>([]);
  readonly #send: (queued: QueuedEdit) => Promise<unknown>;
  readonly #accepted = new WeakSet<QueuedEdit>();
  #underWay: Promise<unknown> = Promise.resolve();

  constructor(send: (queued: QueuedEdit) => Promise<unknown>) {
    this.#send = send;
  }

  add(queued: QueuedEdit): void {
    this.undone.value = [];
    this.#enqueue(queued);
  }

  /** Waits for the edits under way, and tries the refused ones again. Afterwards `refusal` tells how it went. */
  async flush(): Promise<void> {
    await (this.#underWay = this.#underWay.then(async () => {
      while (this.refusal.value !== null && (await this.#sendOne(this.queue.value[0])));
    }));
  }

  /** Takes back the last step that is waiting. */
  undo(): void {
    const [queue, gesture] = [this.queue.value, this.queue.value.at(-1)?.gesture];
    const step = queue.slice(queue.findLastIndex((queued) => queued.gesture !== gesture) + 1);
    this.undone.value = [...this.undone.value, step];
    this.#keep((queued) => !step.includes(queued));
  }

  redo(): void {
    const step = this.undone.value.at(-1) ?? [];
    this.undone.value = this.undone.value.slice(0, -1);
    for (const queued of step) this.#enqueue({ ...queued });
  }

  drop(isVoid: (edit: Edit) => boolean = () => true): void {
    this.undone.value = this.undone.value.filter((step) => !step.some(({ edit }) => isVoid(edit)));
    this.#keep(({ edit }) => !isVoid(edit));
  }

  #enqueue(queued: QueuedEdit): void {
    this.queue.value = [...this.queue.value, queued];
    // It leaves at once, not after the one before is answered, so that closing the page loses nothing.
    if (this.refusal.value === null) this.#underWay = Promise.all([this.#underWay, this.#sendOne(queued)]);
    else void this.flush();
  }

  async #sendOne(queued: QueuedEdit): Promise<boolean> {
    this.#accepted.delete(queued);
    try {
      await this.#send(queued);
    } catch (error) {
      if (this.queue.value.includes(queued)) this.refusal.value = (error as Error).message;
      return false;
    }
    this.#accepted.add(queued);
    // One that got through behind a refused one stays, to be made again after it: the order decides what is stored.
    const waiting = this.queue.value.findIndex((each) => !this.#accepted.has(each));
    if (this.refusal.value !== null) this.#keep((each, index) => index > 0 || each !== queued);
    else this.#keep((_, index) => waiting >= 0 && index >= waiting);
    return true;
  }

  #keep(which: (queued: QueuedEdit, index: number) => boolean): void {
    const kept = this.queue.value.filter(which);
    if (kept.length < this.queue.value.length) this.queue.value = kept;
    if (kept.length === 0) this.refusal.value = null;
  }
}
