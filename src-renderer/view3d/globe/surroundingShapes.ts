import { transform } from '../../../src-core/math/mat3.ts';
import { fromMatrix, rotationAngle } from '../../../src-core/math/quaternion.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { add, norm, scale, subtract, unit, type Vec3 } from '../../../src-core/math/vec3.ts';
import { FUNNEL, FUNNEL_RIM, place, poseAlong } from '../scene/meshes.ts';
import type { Shape } from '../scene/Shape.ts';
import type { Aim } from './buildWorld.ts';
import type { ConeState } from './coneStates.ts';
import type { Glyph } from './Glyph.ts';
import { aboveGround, isBehindEarth } from './ground.ts';
import type { Moment } from './Moment.ts';
import { PALETTE } from './palette.ts';

const sight = { colour: PALETTE.target, width: 1.4, dashed: true };

/** Closer than this to the goal, its outline would only blur the spacecraft's. */
const OUTLINE_ABOVE = 3 * DEGREE;

function targetMark(glyph: Glyph, direction: Vec3, text: string | undefined, minor: boolean): Shape[] {
  const at = glyph.tip(direction);
  return [
    { kind: 'line', points: [glyph.root(direction), at], ...sight, opacity: minor ? 0.55 : 1 },
    { kind: 'mark', at, colour: PALETTE.target, symbol: 'ring', text, minor },
  ];
}

function aimShapes(moment: Moment, glyph: Glyph, { target, site }: Aim, secondary: boolean): Shape[] {
  const direction = moment.read((t, out) => target.direction(t, out));
  const name = secondary ? 'second target' : 'target';
  if (!site || isBehindEarth(glyph.centre, site)) return targetMark(glyph, direction, name, secondary);
  const isAtSite = norm(subtract(site, glyph.centre)) < 1.25 * glyph.reach;
  return [
    ...targetMark(glyph, direction, isAtSite ? undefined : name, secondary),
    { kind: 'line', points: [glyph.tip(direction), site], ...sight, opacity: 0.7 },
  ];
}

/** A ring where each pointed axis should be. A goal that is a whole attitude is shown as an outline too. */
export function goalShapes(moment: Moment, glyph: Glyph, detailed: boolean): Shape[] {
  const aims = detailed ? moment.aims : moment.aims.slice(0, 1);
  if (aims.length > 0) return aims.flatMap((aim, i) => aimShapes(moment, glyph, aim, i > 0));
  const attitude = moment.goalAttitude;
  if (!attitude) return [];
  const turn = moment.bodyToFixed(attitude);
  const isFar = rotationAngle(fromMatrix(turn), fromMatrix(glyph.turn)) > OUTLINE_ABOVE;
  return [
    ...targetMark(glyph, transform(turn, moment.boresight.vector), 'goal', false),
    ...(isFar ? moment.world.hull.outline(glyph.pose(1.1, turn), { ...sight, width: 1.2 }) : []),
  ];
}

export const SITE_STYLES = {
  taken: { colour: PALETTE.target, symbol: 'dot', words: 'taken' },
  leftOut: { colour: PALETTE.siteLeftOut, symbol: 'cross', words: 'left out' },
  asked: { colour: PALETTE.siteAsked, symbol: 'dot', words: 'not scheduled yet' },
} as const;

const SCAN_POINTS = 24;
const SCAN_LIFT = 4e3;

export function siteShapes({ world, aims }: Moment): Shape[] {
  return world.sites.flatMap(({ label, position, end, status }): Shape[] => {
    const { colour, symbol } = SITE_STYLES[status];
    const minor = !aims.some(({ site }) => site?.every((part, i) => part === position[i]));
    const mark: Shape = { kind: 'mark', at: position, colour, symbol, text: label, minor };
    if (!end) return [mark];
    const points = Array.from({ length: SCAN_POINTS + 1 }, (_, i) =>
      aboveGround(add(position, scale(subtract(end, position), i / SCAN_POINTS)), SCAN_LIFT),
    );
    return [mark, { kind: 'line', points, colour, width: 2 }];
  });
}

export function sunShapes(moment: Moment, glyph: Glyph): Shape[] {
  const { sun } = moment;
  const eclipsed = moment.world.mission.orbit.illumination(moment.time) < 0.5;
  // Just outside the sphere, so that it does not cover the ring when it is the target.
  const at = glyph.point(sun, 1.14);
  return [
    { kind: 'line', points: [glyph.root(sun), at], colour: PALETTE.sun, width: 1.5, dashed: eclipsed },
    { kind: 'mark', at, colour: PALETTE.sun, symbol: 'sun', text: eclipsed ? 'Sun (eclipsed)' : 'Sun' },
  ];
}

export function fieldAndNadirShapes(moment: Moment, glyph: Glyph): Shape[] {
  const share = 0.8;
  const vectors = [
    { text: 'field', colour: PALETTE.field, direction: unit(moment.field) },
    { text: 'nadir', colour: PALETTE.nadir, direction: scale(unit(moment.position), -1) },
  ];
  return vectors.flatMap(({ text, colour, direction }): Shape[] => [
    ...glyph.arrow(direction, { colour, width: 1.3 }, share),
    { kind: 'mark', at: glyph.tip(direction, share), colour, text, minor: true },
  ]);
}

export function coneColour({ cone, status }: ConeState): string {
  return status === 'broken' ? PALETTE.broken : cone.keepOut ? PALETTE.keepOut : PALETTE.keepIn;
}

export function coneShapes(glyph: Glyph, state: ConeState): Shape[] {
  const { direction, status } = state;
  // At a right angle the funnel would be flat, and a flat pose has no inverse.
  const halfAngle = Math.abs(Math.cos(state.halfAngle)) < 1e-3 ? 89.9 * DEGREE : state.halfAngle;
  const pose = poseAlong(glyph.centre, direction, glyph.reach * Math.sin(halfAngle), glyph.reach * Math.cos(halfAngle));
  const points = FUNNEL_RIM.map((point) => place(pose, point));
  const colour = coneColour(state);
  if (status === 'lapsed') return [{ kind: 'line', points, colour, width: 1, opacity: 0.6, dashed: true }];
  const broken = status === 'broken';
  return [
    { kind: 'solid', mesh: FUNNEL, pose, colour, opacity: broken ? 0.3 : 0.14, flat: true },
    { kind: 'line', points, colour, width: broken ? 3 : 1.4 },
  ];
}
