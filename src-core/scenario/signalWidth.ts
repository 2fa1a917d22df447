import { SIGNALS, type SignalId } from '../history/signals.ts';
import type { SpacecraftSettings } from '../spacecraft/spacecraftSchema.ts';

type Equipment = SpacecraftSettings & { readonly sensors?: readonly { readonly type: string }[] };

/** How many numbers a row of this signal has on this spacecraft, if it is recorded. */
export function signalWidth(id: SignalId, { magnetorquers, wheels, ideal_torquers, sensors = [] }: Equipment): number {
  const { components, parts } = SIGNALS[id];
  if (typeof components !== 'string') return components.length;
  const lists: Record<string, readonly unknown[]> = {
    rod: magnetorquers,
    wheel: wheels,
    torquer: ideal_torquers,
    sensor: sensors,
  };
  return (lists[components] ?? sensors.filter(({ type }) => type === components)).length * (parts?.length ?? 1);
}
