import { transform } from '../../src-core/math/mat3.ts';
import { DEGREE } from '../../src-core/math/units.ts';
import { scale, unit, type Vec3 } from '../../src-core/math/vec3.ts';
import { FUNNEL, FUNNEL_RIM, place, poseAlong } from '../scene/meshes.ts';
import type { Shape } from '../scene/Shape.ts';
import type { Aim } from './buildWorld.ts';
import type { ConeState } from './coneStates.ts';
import type { Glyph } from './Glyph.ts';
import { isBehindEarth } from './ground.ts';
import type { Moment } from './Moment.ts';
import { PALETTE } from './palette.ts';

const sight = { colour: PALETTE.target, width: 1.4, dashed: true };

function targetMark(glyph: Glyph, direction: Vec3, text: string, minor: boolean): Shape[] {
  const at = glyph.tip(direction);
  return [
    { kind: 'line', points: [glyph.centre, at], ...sight, opacity: minor ? 0.55 : 1 },
    { kind: 'mark', at, colour: PALETTE.target, symbol: 'ring', text, minor },
  ];
}

function aimShapes(moment: Moment, glyph: Glyph, { target, site }: Aim, secondary: boolean): Shape[] {
  const direction = moment.read((t, out) => target.direction(t, out));
  const shapes = targetMark(glyph, direction, secondary ? 'second target' : 'target', secondary);
  if (site && !isBehindEarth(glyph.centre, site.position)) {
    shapes.push({ kind: 'line', points: [glyph.tip(direction), site.position], ...sight, opacity: 0.7 });
  }
  return shapes;
}

/** A ring where each pointed axis should be. A goal that is a whole attitude is shown as an outline too. */
export function goalShapes(moment: Moment, glyph: Glyph): Shape[] {
  if (moment.aims.length > 0) return moment.aims.flatMap((aim, i) => aimShapes(moment, glyph, aim, i > 0));
  const attitude = moment.goalAttitude;
  if (!attitude) return [];
  const { hull } = moment.world;
  const turn = moment.bodyToFixed(attitude);
  return [
    ...targetMark(glyph, transform(turn, moment.boresight.vector), 'goal', false),
    ...hull.outline(hull.poseAt(glyph.centre, turn, 1.1 * glyph.bodyRadius), { ...sight, width: 1.2 }),
  ];
}

export function siteShapes({ world }: Moment): Shape[] {
  return world.sites.map(({ label, position }) => ({
    kind: 'mark',
    at: position,
    colour: PALETTE.target,
    symbol: 'dot',
    text: label,
    minor: true,
  }));
}

export function sunShapes(moment: Moment, glyph: Glyph): Shape[] {
  const eclipsed = moment.world.mission.orbit.illumination(moment.time) < 0.5;
  const at = glyph.tip(moment.sun, 1.12);
  return [
    { kind: 'line', points: [glyph.centre, at], colour: PALETTE.sun, width: 1.5, dashed: eclipsed },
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
    ...glyph.arrow(direction, 0, share, { colour, width: 1.3 }),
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
