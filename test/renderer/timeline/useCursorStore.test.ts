import { createPinia } from 'pinia';
import { expect, test } from 'vitest';
import { useCursorStore } from '../../../src-renderer/stores/useCursorStore.ts';

const cursorOver = (duration: number) => Object.assign(useCursorStore(createPinia()), { duration });

test('the cursor never stands past the duration, whoever sets either', () => {
  const cursor = cursorOver(600);
  cursor.time = 900;
  expect(cursor.time).toBe(600);
  cursor.duration = 100;
  expect(cursor.time).toBe(100);
});

test('the zoomed span keeps its length as it follows the cursor', () => {
  const cursor = cursorOver(86_400);
  cursor.zoomTo({ from: 1000, to: 1080 });
  expect(cursor.visible).toEqual({ from: 940, to: 1140 });

  cursor.follow(5000);
  expect(cursor.visible).toEqual({ from: 4980, to: 5180 });
  cursor.follow(86_400);
  expect(cursor.visible).toEqual({ from: 86_200, to: 86_400 });
});
