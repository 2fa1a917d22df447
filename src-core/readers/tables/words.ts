/** `EarthMJ2000Eq.VX` is earth, mj, 2000, eq and vx. The letter case is kept, since units need it. */
export function wordsOf(text: string): string[] {
  return text.slice(0, 200).match(/\p{Lu}+(?=\p{Lu}\p{Ll}{2})|\p{Lu}*\p{Ll}+|\p{Lu}+|\p{L}+|\d+|°/gu) ?? [];
}

const LONGEST_PHRASE = 4;

/** The meaning of each run of words that spells a known name, and the words that are left. */
export function takePhrases<Meaning>(
  words: readonly string[],
  meaningOf: (phrase: string) => Meaning | undefined,
): { found: Meaning[]; rest: string[] } {
  const found: Meaning[] = [];
  const rest: string[] = [];
  for (let at = 0; at < words.length;) {
    let length = Math.min(LONGEST_PHRASE, words.length - at);
    let meaning: Meaning | undefined;
    while (length > 0 && (meaning = meaningOf(words.slice(at, at + length).join(''))) === undefined) length--;
    if (meaning === undefined) rest.push(words[at]);
    else found.push(meaning);
    at += Math.max(1, length);
  }
  return { found, rest };
}
