const MAX_STEPS = 200;

/** Keystrokes in one field that come closer together than this are one step. */
const TYPING_PAUSE_MS = 1000;

/** What joins edits into one step: the name of the field being typed in, or a token that lasts as long as a drag. */
export type Gesture = string | symbol;

/** Undo and redo over immutable values. */
export class EditHistory<Value> {
  private readonly past: Value[] = [];
  private future: Value[] = [];
  private lastEdit: { readonly gesture: Gesture; readonly at: number } | null = null;

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Notes the value that an edit is about to replace. An edit with no gesture is always a step of its own. */
  record(before: Value, gesture: Gesture | null, at: number): void {
    const continues =
      this.lastEdit?.gesture === gesture && (typeof gesture === 'symbol' || at - this.lastEdit.at < TYPING_PAUSE_MS);
    if (!continues) this.past.push(before);
    if (this.past.length > MAX_STEPS) this.past.shift();
    this.future = [];
    this.lastEdit = gesture === null ? null : { gesture, at };
  }

  undo(current: Value): Value {
    return this.move(this.past, this.future, current);
  }

  redo(current: Value): Value {
    return this.move(this.future, this.past, current);
  }

  private move(from: Value[], to: Value[], current: Value): Value {
    this.lastEdit = null;
    const value = from.pop();
    if (value === undefined) return current;
    to.push(current);
    return value;
  }
}
