import type { Place } from './Page.ts';

/** Where the manual describes each view. */
export const VIEW_PLACES = {
  welcome: { file: 'tutorial.md' },
  design: { file: 'user-guide.md' },
  passes: { file: 'passes-and-compare.md', anchor: 'passes' },
  compare: { file: 'passes-and-compare.md', anchor: 'compare' },
  campaign: { file: 'campaigns.md' },
} satisfies Record<string, Place>;
