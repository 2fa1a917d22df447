import { computed, shallowRef, watch, type ComputedRef, type ShallowRef } from 'vue';
import { InputError, type Problem } from '../../src-core/input/InputError.ts';
import type { Json } from '../../src-core/input/json.ts';
import type { ReadOptions } from '../../src-core/readers/recogniseFile.ts';
import type { TableChoices } from '../../src-core/readers/tables/choices.ts';
import type { TableReading } from '../../src-core/readers/tables/Reading.ts';
import { reportError } from '../ui/toasts.ts';
import type { IncomingFile } from './IncomingFile.ts';
import type { Found } from './readerWorker.ts';
import { readInBackground } from './readInBackground.ts';

/** A file as it was first read, with what is needed to read it again. */
export interface OpenedFile {
  readonly file: IncomingFile;
  readonly found: Found;
  readonly start: Json | undefined;
  readonly options: ReadOptions;
}

export interface Choices {
  readonly choices: ShallowRef<TableChoices>;
  readonly found: ShallowRef<Found>;
  readonly reading: ComputedRef<TableReading | undefined>;
  /** Why the file cannot be read with these choices. */
  readonly problems: ComputedRef<readonly Problem[]>;
  /** What is shown is not yet that of the latest choices. */
  readonly isStale: ComputedRef<boolean>;
}

/** Reads a file again whenever the user changes a choice. */
export function useChoices(opened: OpenedFile): Choices {
  const choices = shallowRef<TableChoices>(opened.options);
  const readWith = shallowRef(choices.value);
  const found = shallowRef(opened.found);
  const reading = computed(() => ('reading' in found.value ? found.value.reading : undefined));

  watch(choices, async (wanted, before) => {
    const result = await readInBackground('anyFile', opened.file, opened.start, wanted).catch(
      (error: unknown): Found | undefined => {
        if (error instanceof InputError && reading.value)
          return { kind: 'unreadTable', problems: error.problems, reading: reading.value };
        return void reportError(error);
      },
    );
    if (wanted !== choices.value) return;
    if (result) [found.value, readWith.value] = [result, wanted];
    else if (wanted !== readWith.value) choices.value = before;
  });
  return {
    choices,
    found,
    reading,
    problems: computed(() => (found.value.kind === 'unreadTable' ? found.value.problems : [])),
    isStale: computed(() => readWith.value !== choices.value),
  };
}
