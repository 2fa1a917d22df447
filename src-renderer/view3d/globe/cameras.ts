import type { History } from '../../../src-core/history/History.ts';
import { transform, transpose, type Mat3 } from '../../../src-core/math/mat3.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { cross, dot, norm, unit, ZERO } from '../../../src-core/math/vec3.ts';
import { EARTH_RADIUS } from '../../../src-core/orbit/constants.ts';
import { Camera, directionAt, type Size, type Viewpoint } from '../scene/Camera.ts';
import { UNTURNED } from '../scene/meshes.ts';
import type { World } from './buildWorld.ts';
import { rangeToGround } from './ground.ts';
import { Moment } from './Moment.ts';

export const CAMERAS = { closeUp: 'Close-up', inertial: 'Inertial', earthFixed: 'Earth-fixed' } as const;
export type CameraMode = keyof typeof CAMERAS;

const CLOSE_UP_FIELD = 50 * DEGREE;
const WIDE_FIELD = 30 * DEGREE;
/** In close-up the camera stands this many altitudes away, so that the nadir arrow stops short of the ground. */
const STAND_OFF = 3.4;
const CLEARANCE = 30e3;
/** Seconds of a low orbit that a wide camera can see from one place. */
const SHORT_RUN = 2000;

/** x along the track, z up. */
function horizonFrame({ position, velocity }: Moment): Mat3 {
  const [up, normal] = [unit(position), unit(cross(position, velocity))];
  return transpose([cross(normal, up), normal, up]);
}

function frameOf(mode: CameraMode, moment: Moment): Mat3 {
  return mode === 'closeUp' ? horizonFrame(moment) : mode === 'inertial' ? moment.inertialToFixed : UNTURNED;
}

/** The camera, and the radius in pixels of the sphere of directions around the spacecraft. */
export function cameraFor(
  mode: CameraMode,
  moment: Moment,
  { azimuth, elevation, zoom }: Viewpoint,
  size: Size,
): { camera: Camera; reach: number } {
  const frame = frameOf(mode, moment);
  const side = Math.min(size.width, size.height);
  const setting = { frame, azimuth, elevation, size };
  if (mode === 'closeUp') {
    const altitude = Math.max(norm(moment.position) - EARTH_RADIUS, 150e3);
    const toGround = rangeToGround(moment.position, transform(frame, directionAt(azimuth, elevation)));
    const distance = Math.min(
      (STAND_OFF * Math.min(altitude, EARTH_RADIUS)) / zoom,
      Math.max(toGround - CLEARANCE, 1e3),
    );
    const camera = new Camera({ ...setting, centre: moment.position, distance, fieldOfView: CLOSE_UP_FIELD });
    // Above and below lie the buttons and the credit; at the sides, captions can move in.
    return { camera, reach: Math.min(0.39 * size.width, 0.35 * size.height) * Math.sqrt(zoom) };
  }
  // Over the run, not now, or the Earth would swell and shrink along an eccentric orbit.
  const radius = Math.max(...[0, 0.5, 1].map((share) => norm(sampleOf(moment.world, share).position)));
  const farthest = (1.12 * radius) / Math.sin(WIDE_FIELD / 2);
  const distance = EARTH_RADIUS + (farthest - EARTH_RADIUS) / zoom;
  const camera = new Camera({ ...setting, centre: ZERO, distance, fieldOfView: WIDE_FIELD });
  return { camera, reach: Math.min(0.15 * Math.sqrt(zoom), 0.3) * side };
}

function sampleOf(world: World, share: number): Moment {
  return new Moment(world, share * world.mission.duration);
}

/** From the side on which the boresight, the targets, the cones and their axes are least foreshortened over the run. */
function closeUpHome(world: World, history: History): Viewpoint {
  const moments = Array.from({ length: 13 }, (_, i) => sampleOf(world, (i / 12) ** 2));
  const directions = moments.flatMap((moment) => {
    const toHorizon = transpose(horizonFrame(moment));
    const axes = [moment.boresight.vector, ...world.cones.map(({ axis }) => axis)];
    const watched = [...moment.aims.map(({ target }) => target), ...world.cones];
    return [
      ...axes.map((axis) => transform(moment.turnOf(history), axis)),
      ...watched.map((item) => moment.read((t, out) => item.direction(t, out))),
    ].map((direction) => transform(toHorizon, direction));
  });
  const middle = moments[8];
  const sun = transform(transpose(horizonFrame(middle)), middle.sun);
  const dip = Math.acos(Math.min(1, EARTH_RADIUS / norm(middle.position)));
  // From about the horizon's dip, the Earth's limb lies behind the spacecraft.
  const elevation = Math.min(dip - 2 * DEGREE, 70 * DEGREE);
  const cost = (azimuth: number): number => {
    const toEye = directionAt(azimuth, elevation);
    const foreshortening = directions.reduce((sum, direction) => sum + dot(direction, toEye) ** 4, 0);
    return foreshortening / directions.length + 0.15 * dot(sun, toEye) ** 4 + 0.02 * dot(sun, toEye);
  };
  const azimuths = Array.from({ length: 24 }, (_, i) => (15 * i + 5) * DEGREE);
  return { azimuth: azimuths.reduce((best, next) => (cost(next) < cost(best) ? next : best)), elevation, zoom: 1 };
}

/** Where a camera stands until the user moves it. The wide ones see the spacecraft from `tilt` off its zenith. */
export function homeViewpoint(
  mode: CameraMode,
  world: World,
  history: History,
  time: number,
  tilt = 36 * DEGREE,
): Viewpoint {
  if (mode === 'closeUp') return closeUpHome(world, history);
  const { duration } = world.mission;
  const moment = new Moment(world, duration <= SHORT_RUN ? duration / 2 : time);
  const horizon = horizonFrame(moment);
  // From the equator's side of the track, so that north can be up.
  const [toEye] = [1, -1]
    .map((side) => transform(horizon, directionAt((side * Math.PI) / 2, Math.PI / 2 - tilt)))
    .sort((a, b) => Math.abs(a[2]) - Math.abs(b[2]));
  const [x, y, z] = transform(transpose(frameOf(mode, moment)), toEye);
  return { azimuth: Math.atan2(y, x), elevation: Math.asin(z), zoom: 1 };
}
