import type { MenuState } from '../../src-core/api/commands.ts';

declare global {
  interface Window {
    /** What only the desktop can do for the page. Its preload script puts it there. */
    readonly slewbenchDesktop?: {
      showMenuState(state: MenuState): void;
      /** Empty for a file that is not on a disk. */
      pathOf(file: File): string;
    };
  }
}

export const desktop = (): Window['slewbenchDesktop'] => window.slewbenchDesktop;
