/** The parts of the picture that can be switched off. */
export const LAYERS = {
  outlines: 'Coasts and borders',
  orbit: 'Orbit',
  groundTrack: 'Ground track',
  trace: 'Boresight trace',
  sites: 'Sites',
  cones: 'Cones',
  sensors: 'Sensors’ fields of view',
  vectors: 'Sun, field and nadir',
  bodyAxes: 'Body axes',
  ghosts: 'Other passes and runs',
} as const;

export type Layer = keyof typeof LAYERS;
