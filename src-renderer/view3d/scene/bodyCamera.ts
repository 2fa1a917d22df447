import { DEGREE } from '../../../src-core/math/units.ts';
import { ZERO } from '../../../src-core/math/vec3.ts';
import { Camera, type Size, type Viewpoint } from './Camera.ts';
import { UNTURNED } from './meshes.ts';

/** All three body axes come towards the viewer, with z up, and no diagonal hides another. */
export const BODY_VIEWPOINT: Viewpoint = { azimuth: 33 * DEGREE, elevation: 21 * DEGREE, zoom: 1 };

/** Narrow, so that parallel edges look nearly so. */
const FIELD_OF_VIEW = 14 * DEGREE;

/** A camera on the origin of the body axes, in which a sphere of that radius fills the picture. */
export function bodyCamera({ azimuth, elevation, zoom }: Viewpoint, radius: number, size: Size): Camera {
  const distance = radius / zoom / Math.tan(FIELD_OF_VIEW / 2);
  return new Camera({ centre: ZERO, distance, azimuth, elevation, frame: UNTURNED, fieldOfView: FIELD_OF_VIEW, size });
}
