export interface MenuItem {
  readonly label: string;
  readonly run: () => unknown;
  /** Makes it a tick box. */
  readonly checked?: boolean;
  readonly disabled?: boolean;
  /** Shown at the right: a shortcut, or a few words. */
  readonly hint?: string;
  /** Draws a line above it. */
  readonly startsGroup?: boolean;
}
