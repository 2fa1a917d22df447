import type { Vec3 } from '../../../src-core/math/vec3.ts';
import type { Camera } from '../scene/Camera.ts';
import type { Shape } from '../scene/Shape.ts';

/** One frame of the globe, in Earth-fixed axes. */
export interface Picture {
  readonly camera: Camera;
  /** The direction from which the Earth is lit. */
  readonly sun: Vec3;
  readonly shapes: readonly Shape[];
  readonly showsOutlines: boolean;
}
