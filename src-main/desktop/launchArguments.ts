import { InputError } from '../../src-core/input/InputError.ts';
import { projectToOpen } from '../cli/projectToOpen.ts';
import { commandNames } from '../cli/runCommandLine.ts';

const OUR_SWITCHES = ['--help', '-h', '--version', '-V'];

/** The user's words, without the switches before them, which are Chromium's. */
function userWords(): string[] {
  const from = (words: string[]): string[] => {
    const first = words.findIndex((word) => !word.startsWith('-') || OUR_SWITCHES.includes(word));
    return first < 0 ? [] : words.slice(first);
  };
  const words = from(process.argv.slice(1));
  // Unpackaged, Electron's first plain argument is the application's own folder.
  return process.defaultApp ? from(words.slice(1)) : words;
}

/** The command line, if the application was started with a command and not for its window. */
export function commandWords(): string[] | undefined {
  const words = userWords();
  return [...OUR_SWITCHES, ...commandNames()].includes(words[0]) ? words : undefined;
}

/** The project to open, or why the word in its place is none. */
export function projectArgument(): { project?: string; refusal?: string } {
  const [word] = userWords();
  try {
    return word === undefined ? {} : { project: projectToOpen(word, commandNames()) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { refusal: error.message };
  }
}
