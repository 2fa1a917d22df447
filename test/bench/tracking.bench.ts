import { hasPassed } from '../../src-core/campaign/MemberVerdict.ts';
import { OUTCOME_IDS } from '../../src-core/campaign/outcomes.ts';
import { formatAngle, formatNumber } from '../../src-core/math/formatQuantity.ts';
import { DEGREE } from '../../src-core/math/units.ts';
import { campaignOf, flyRuns } from '../core/campaign/campaignOf.ts';
import { FLOWN_SETS } from '../core/control/flownSets.ts';
import { numberOption, type Suite } from './Suite.ts';

const FINAL_ERROR = OUTCOME_IDS.indexOf('finalError');

/** Takes `--runs=N` and `--seed=N`. */
export const suite: Suite = function* (options) {
  const [runs, seed] = [numberOption(options, 'runs') ?? 200, numberOption(options, 'seed') ?? 1];
  for (const { name, scenario, targets } of FLOWN_SETS) {
    const results = flyRuns(campaignOf({ ...scenario.campaign, runs, seed }, scenario));
    const errors = Float64Array.from(results, ({ figures }) => figures[FINAL_ERROR]).sort();
    for (const degrees of [5, 1] as const) {
      const percent = (100 * errors.filter((error) => error < degrees * DEGREE).length) / runs;
      yield {
        figure: `${name}: flown, under ${degrees}°`,
        value: `${formatNumber(percent)} %`,
        target: { text: `${targets[degrees]} %`, met: percent >= targets[degrees] },
      };
    }
    const held = results.filter(({ verdict }) => hasPassed(verdict)).length;
    yield { figure: `${name}: flown, holds the last tenth`, value: `${formatNumber((100 * held) / runs)} %` };
    yield { figure: `${name}: median final error`, value: formatAngle(errors[runs >> 1]) };
  }
};
