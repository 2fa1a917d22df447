import { earthFixedToGeodetic } from '../../../src-core/environment/geodetic.ts';
import { Horizon } from '../../../src-core/environment/Horizon.ts';
import { attitudeAt } from '../../../src-core/history/attitudeAt.ts';
import type { History } from '../../../src-core/history/History.ts';
import { transform } from '../../../src-core/math/mat3.ts';
import { rotationAngle } from '../../../src-core/math/quaternion.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { angleBetween, type Vec3 } from '../../../src-core/math/vec3.ts';
import type { Reading } from '../scene/Reading.ts';
import { coneStates, type ConeState } from './coneStates.ts';
import type { GlobeTrack } from './GlobeTrack.ts';
import { groundHit } from './ground.ts';
import type { Moment } from './Moment.ts';
import { PALETTE } from './palette.ts';
import { coneColour } from './surroundingShapes.ts';

/** With fixed decimals, so that the line holds still during play. */
function formatGap(angle: number): string {
  const degrees = Math.abs(angle) / DEGREE;
  return `${degrees.toFixed(degrees < 1 ? 2 : 1)}°`;
}

export function formatPlace(position: Vec3): string {
  const { latitude, longitude } = earthFixedToGeodetic(position);
  const part = (angle: number, sides: string): string =>
    `${Math.abs(angle / DEGREE).toFixed(2)}°${sides[Number(angle < 0)]}`;
  return `${part(latitude, 'NS')} ${part(longitude, 'EW')}`;
}

function isUnderHorizon({ goal, position, time }: Moment): boolean {
  return (goal.site ? new Horizon(goal.site).sineOfElevation(position) : (goal.sineOfElevation?.(time) ?? 1)) < 0;
}

function goalReading(moment: Moment, history: History): Reading {
  const line = { colour: PALETTE.target, label: moment.goal.name || moment.goal.label };
  const [aim, wanted] = [moment.aims.at(0), moment.goalAttitude];
  let error: number;
  if (wanted) error = rotationAngle(attitudeAt(history, moment.time), wanted);
  else if (aim) {
    const direction = moment.read((t, out) => aim.target.direction(t, out));
    error = angleBetween(transform(moment.turnOf(history), aim.axis.vector), direction);
  } else return { ...line, value: 'no target' };

  const value = `${formatGap(error)} off`;
  if (isUnderHorizon(moment)) {
    return { ...line, value: `${value}, below the horizon`, tone: 'warning' };
  }
  const allowed = moment.goal.requirement?.error ?? moment.world.mission.tolerance;
  return { ...line, value, tone: error < allowed ? 'good' : undefined };
}

function coneReading(state: ConeState): Reading {
  const { cone, margin, status } = state;
  const line = { colour: coneColour(state), label: cone.label };
  if (status === 'lapsed') return { ...line, value: 'off in eclipse' };
  if (status === 'broken') return { ...line, value: `broken by ${formatGap(margin)}`, tone: 'bad' };
  return { ...line, value: margin < 0 ? `grazed by ${formatGap(margin)}` : `${formatGap(margin)} clear` };
}

export function readout(moment: Moment, { history, colour }: GlobeTrack): Reading[] {
  const turn = moment.turnOf(history);
  const hit = groundHit(moment.position, transform(turn, moment.boresight.vector));
  return [
    goalReading(moment, history),
    {
      colour,
      label: `${moment.boresight.name} looks at`,
      value: hit ? formatPlace(hit) : 'space',
    },
    ...coneStates(moment, attitudeAt(history, moment.time)).map(coneReading),
  ];
}
