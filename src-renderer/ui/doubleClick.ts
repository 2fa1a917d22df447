let isRepeat = false;

/** Listens, in the capturing phase, to every click of the window. */
export function noteClick({ detail }: MouseEvent): void {
  isRepeat = detail > 1;
  setTimeout(() => (isRepeat = false));
}

/** Whether the click being handled is the second of a double click, which must not add or start anything again. */
export function isSecondClick(): boolean {
  return isRepeat;
}
