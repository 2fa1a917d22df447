export type { DatedHistory as Motion } from './DatedHistory.ts';
