import { expect, test } from 'vitest';
import { changesBetween, withChanges } from '../../../src-core/api/edits.ts';
import type { Json, JsonObject } from '../../../src-core/input/json.ts';
import { Random } from '../../../src-core/math/Random.ts';

test('the changes between any two documents make one of the other, also when made twice', () => {
  const random = new Random(1);
  const value = (depth: number): Json => {
    const kind = Math.floor(random.uniform() * (depth > 0 ? 7 : 3));
    return kind < 3 ? [null, 0, 'a'][kind] : kind === 3 ? [value(depth - 1)] : group(depth - 1);
  };
  const group = (depth: number): JsonObject =>
    Object.fromEntries(
      ['a', 'b', '0', 'constructor'].filter(() => random.uniform() < 0.7).map((key) => [key, value(depth)]),
    );
  for (let trial = 0; trial < 500; trial++) {
    const [before, after] = [group(3), group(3)];
    const changes = changesBetween(before, after);
    expect(JSON.parse(JSON.stringify(withChanges(before, changes)))).toEqual(after);
    expect(changesBetween(withChanges(withChanges(before, changes), changes), after)).toEqual([]);
  }
});

test('an edit keeps what another changed beside it', () => {
  const before = { campaign: { runs: 1500, seed: 1 } };
  const [first, second] = [
    { runs: 40, seed: 1 },
    { runs: 1500, seed: 2 },
  ].map((campaign) => changesBetween(before, { campaign }));
  expect(withChanges(withChanges(before, first), second)).toEqual({ campaign: { runs: 40, seed: 2 } });
});

test('a renamed key keeps its place', () => {
  const [before, after] = [{ axes: { camera: 1, antenna: 2 } }, { axes: { imager: 1, antenna: 2 } }];
  expect(JSON.stringify(withChanges(before, changesBetween(before, after)))).toBe(JSON.stringify(after));
});

test('two edits that each begin the same group both hold', () => {
  const [first, second] = [{ runs: 40 }, { seed: 2 }].map((campaign) => changesBetween({}, { campaign }));
  expect(withChanges(withChanges({}, first), second)).toEqual({ campaign: { runs: 40, seed: 2 } });
});
