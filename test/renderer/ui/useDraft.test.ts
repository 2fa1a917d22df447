import { expect, test } from 'vitest';
import { createRenderer, nextTick, ref } from 'vue';
import { badTexts } from '../../../src-renderer/ui/badText.ts';
import { readQuantity } from '../../../src-renderer/ui/readQuantity.ts';
import { toasts } from '../../../src-renderer/ui/toasts.ts';
import { useDraft, type Draft } from '../../../src-renderer/ui/useDraft.ts';

const nothing = () => null;
const { createApp } = createRenderer({ createComment: () => ({}), insert: nothing, remove: nothing } as never);

function durationBox() {
  const stored = ref(600);
  let draft!: Draft;
  const app = createApp({
    setup() {
      draft = useDraft({
        label: () => 'Duration',
        read: (text) => readQuantity(text, { unit: 's' }),
        stored: () => stored.value,
        store: (value) => (stored.value = value),
        isField: () => true,
      });
      return nothing;
    },
  });
  app.mount({} as never);
  const type = async (text: string) => {
    for (let length = 1; length <= text.length; length++) {
      draft.type({ target: { value: text.slice(0, length) } } as never);
      await nextTick();
    }
  };
  return { stored, draft, type, close: () => app.unmount() };
}

test('bad text puts back the value from before the edit, and stands until it is mended', async () => {
  const { stored, draft, type, close } = durationBox();

  await type('12o0');
  draft.finish();
  expect([stored.value, badTexts()]).toEqual([600, [{ label: 'Duration', text: '12o0' }]]);

  await type('5 min');
  expect([stored.value, badTexts()]).toEqual([300, []]);
  close();
});

test('a value from elsewhere, such as undo, replaces the text', async () => {
  const { stored, draft, type, close } = durationBox();
  await type('7x');

  stored.value = 50;
  await nextTick();

  expect([draft.text.value, badTexts()]).toEqual([undefined, []]);
  close();
});

test('a field that goes with bad text in it says that it was not changed', async () => {
  const { type, close } = durationBox();
  await type('7x');

  close();

  expect(badTexts()).toEqual([]);
  expect(toasts.value.at(-1)?.text).toBe('Duration was not changed: "7x" could not be read.');
});
