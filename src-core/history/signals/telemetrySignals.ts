import { RATE, XYZ, type SignalDescriptions } from './SignalDescription.ts';

export const telemetrySignals = {
  predictedRate: {
    label: 'Body rate that the model predicts',
    ...RATE,
    components: XYZ,
    column: 'predicted_w*_rad_s',
    group: 'Replay',
    usual: true,
  },
} satisfies SignalDescriptions;
