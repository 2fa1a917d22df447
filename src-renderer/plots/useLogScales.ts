import type { Plot } from '../../src-core/presentation/plot/Plot.ts';
import { usePreference } from '../stores/usePreference.ts';

/** Which plots are logarithmic: as each starts out, unless the user has chosen otherwise. */
export function useLogScales(): { isLog(plot: Plot): boolean; toggleLog(plot: Plot): void } {
  const choices = usePreference<Record<string, boolean>>('logarithmic plots', {});
  const isLog = ({ id, log }: Plot): boolean => log !== undefined && Boolean(choices.value[id] ?? log);
  return { isLog, toggleLog: (plot) => (choices.value = { ...choices.value, [plot.id]: !isLog(plot) }) };
}
