import { IN_WATT_HOURS } from '../../math/units.ts';
import { ONE, type SignalDescriptions } from './SignalDescription.ts';

const power = { group: 'Power', components: ONE };

export const powerSignals = {
  battery: {
    ...power,
    label: 'Battery charge',
    unit: 'J',
    shown: IN_WATT_HOURS,
    column: 'battery_Wh',
    columnSize: IN_WATT_HOURS.size,
    usual: true,
  },
  generatedPower: { ...power, label: 'Power from the panels', unit: 'W', column: 'generated_W' },
  drawnPower: { ...power, label: 'Power drawn', unit: 'W', column: 'drawn_W', held: true },
} satisfies SignalDescriptions;
