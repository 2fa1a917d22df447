import { InputError } from '../input/InputError.ts';
import type { Estimator, EstimatorContext } from './Estimator.ts';
import type { EstimatorSettings } from './estimatorSchema.ts';
import { Extended } from './filter/Extended.ts';
import { StateLayout } from './filter/StateLayout.ts';
import { Unscented } from './filter/Unscented.ts';
import { KalmanEstimator } from './KalmanEstimator.ts';

export function checkEstimable({ sensors }: Pick<EstimatorContext, 'sensors'>): void {
  if (sensors.some(({ observation }) => observation)) return;
  throw new InputError({
    path: ['simulation', 'estimator'],
    message:
      'needs a sensor that says something of the attitude; add a magnetometer, Sun cells, a Sun sensor, a horizon sensor or a star tracker to the spacecraft',
    seeAlso: [['spacecraft', 'sensors']],
  });
}

export function createEstimator({ type }: EstimatorSettings, context: EstimatorContext): Estimator {
  checkEstimable(context);
  const layout = new StateLayout(context);
  return new KalmanEstimator(context, layout, type === 'mekf' ? new Extended(layout.size) : new Unscented(layout.size));
}
