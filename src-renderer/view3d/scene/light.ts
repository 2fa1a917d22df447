import { unit } from '../../../src-core/math/vec3.ts';

/**
 * Solids are lit from over the viewer's left shoulder (x right, y up, z to the viewer), not by the Sun: a spacecraft
 * in eclipse must be as easy to read as one in daylight.
 */
export const LIGHT = { direction: unit([-0.35, 0.65, 0.67]), ambient: 0.42 } as const;
