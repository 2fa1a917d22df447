import { InputError } from '../input/InputError.ts';
import { ownCodeError, runOwnCode } from '../input/ownCode.ts';
import { normaliseInPlace } from '../math/inPlace.ts';
import type { Estimator, EstimatorContext, EstimatorFactory } from './Estimator.ts';

const SIZES = { attitude: 4, rate: 3, covariance: 9, field: 3 } as const;

/** Builds the user's estimator, and makes its mistakes clear errors. Its results are copied, so it may replace its arrays. */
export function adoptEstimator(create: EstimatorFactory, context: EstimatorContext): Estimator {
  const own = runOwnCode('createEstimator', () => create(context));
  if (typeof own?.update !== 'function')
    throw new InputError('createEstimator must return an object with a method update(frame)');
  const [attitude, rate] = [new Float64Array(SIZES.attitude), new Float64Array(SIZES.rate)];
  const covariance = own.covariance && new Float64Array(SIZES.covariance);
  const field = own.field && new Float64Array(SIZES.field);
  const take = (name: keyof typeof SIZES, out: Float64Array | undefined, t: number): void => {
    if (!out) return;
    const values = own[name];
    if (values?.length !== out.length || !values.every(Number.isFinite)) {
      throw new InputError(`the estimator’s ${name} is not ${out.length} finite numbers at ${t} s`);
    }
    out.set(values);
  };
  const replaced = {
    path: ['simulation', 'estimator'],
    message: 'an estimator of your own was used; the run can be repeated only with that code',
  };
  return {
    attitude,
    rate,
    covariance,
    field,
    probes: own.probes,
    update(frame) {
      try {
        own.update(frame);
      } catch (error) {
        throw ownCodeError(`the estimator, at ${frame.t} s,`, error);
      }
      take('attitude', attitude, frame.t);
      take('rate', rate, frame.t);
      take('covariance', covariance, frame.t);
      take('field', field, frame.t);
      if (!attitude.some(Boolean)) throw new InputError(`the estimator’s attitude is all zeros at ${frame.t} s`);
      normaliseInPlace(attitude, 4);
    },
    warnings: () => [replaced, ...(own.warnings?.() ?? [])],
  };
}
