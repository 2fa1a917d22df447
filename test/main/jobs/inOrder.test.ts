import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { inOrder } from '../../../src-main/jobs/inOrder.ts';

test('outcomes come in order, failures too, with no more at work than there are lanes', async () => {
  let [running, most] = [0, 0];
  const taken: unknown[] = [];
  const work = async (ms: number) => {
    most = Math.max(most, ++running);
    await sleep(ms);
    running--;
    if (ms === 2) throw new Error('two');
    return ms;
  };
  const items = [30, 1, 2, 3, 1, 1, 1, 1, 1, 1, 1, 4];
  await inOrder(items, { lanes: 2 }, work, async (outcome) => taken.push(await outcome.catch(() => 2)));
  expect([taken, most]).toEqual([items, 2]);
});

test('after an abort, what was begun is still taken and nothing more is begun', async () => {
  const canceller = new AbortController();
  const taken: number[] = [];
  const work = (item: number) => sleep(1, item).finally(() => canceller.abort());
  const begun = await inOrder([1, 2, 3], { lanes: 2, signal: canceller.signal }, work, (_, item) => taken.push(item));
  expect([begun, taken]).toEqual([2, [1, 2]]);
});
