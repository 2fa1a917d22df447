/** How many results for each lane may wait in memory behind a slow one. */
const LOOK_AHEAD = 4;

/**
 * Does `work` for `lanes` items at a time, and hands each outcome to `take` in the items' order, as a settled promise.
 * Once `signal` is aborted no more is begun. Returns how many items were begun.
 */
export async function inOrder<Item, Result>(
  items: readonly Item[],
  { lanes, signal }: { lanes: number; signal?: AbortSignal },
  work: (item: Item, index: number) => Promise<Result>,
  take: (outcome: Promise<Result>, item: Item, index: number) => unknown,
): Promise<number> {
  const waiting: Promise<Result>[] = [];
  let [begun, running, isOver] = [0, 0, false];
  const beginMore = (): void => {
    while (
      begun < items.length &&
      running < lanes &&
      waiting.length < LOOK_AHEAD * lanes &&
      !signal?.aborted &&
      !isOver
    ) {
      running++;
      const outcome = work(items[begun], begun++);
      const next = (): void => {
        running--;
        beginMore();
      };
      outcome.then(next, next);
      waiting.push(outcome);
    }
  };
  beginMore();
  try {
    for (let index = 0; index < begun; index++) {
      await Promise.allSettled([waiting[0]]);
      await take(waiting[0], items[index], index);
      void waiting.shift();
      beginMore();
    }
  } finally {
    isOver = true;
  }
  return begun;
}
