/** Keystrokes in one field that come closer together than this are one step. */
const TYPING_PAUSE_MS = 1000;

/** What joins edits into one step of undo: the name of the field being typed in, or a token that lasts as long as a drag. */
export type Gesture = string | symbol;

/** Gives the edits of one gesture one name, which no other gesture of any window has. */
export class Gestures {
  #last: { readonly gesture: Gesture; readonly of: string; readonly at: number; readonly name: string } | undefined;

  /** `of` is what is edited. An edit with no gesture is always a step of its own. */
  nameOf(of: string, gesture: Gesture | null, at: number): string {
    const last = this.#last;
    const continues =
      last?.gesture === gesture && last.of === of && (typeof gesture === 'symbol' || at - last.at < TYPING_PAUSE_MS);
    const name = continues ? last.name : crypto.randomUUID();
    this.#last = gesture === null ? undefined : { gesture, of, at, name };
    return name;
  }

  end(): void {
    this.#last = undefined;
  }
}
