import type { Mat3 } from '../../../src-core/math/mat3.ts';
import type { Vec3 } from '../../../src-core/math/vec3.ts';

/** Flat convex polygons, anticlockwise from outside. Painters cache by identity, so build one once and pose it. */
export type Mesh = readonly (readonly Vec3[])[];

/** Takes a mesh's point p to origin + matrix · p. */
export interface Pose {
  readonly origin: Vec3;
  readonly matrix: Mat3;
}

export interface Solid {
  readonly kind: 'solid';
  readonly mesh: Mesh;
  readonly pose: Pose;
  readonly colour: string;
  /** A see-through solid shows its far side too. */
  readonly opacity?: number;
  /** One tone all over, with no shading. */
  readonly flat?: boolean;
}

export interface Stroke {
  readonly colour: string;
  /** In CSS pixels. */
  readonly width: number;
  readonly opacity?: number;
  readonly dashed?: boolean;
}

export interface Line extends Stroke {
  readonly kind: 'line';
  readonly points: readonly Vec3[];
}

/** A symbol and a caption of fixed size on the screen, drawn over everything. Earlier ones get the best places. */
export interface Mark {
  readonly kind: 'mark';
  readonly at: Vec3;
  readonly colour: string;
  readonly symbol?: 'dot' | 'cross' | 'ring' | 'sun';
  readonly text?: string;
  /** Pixels around the point that captions keep clear of, if it stands for something larger than its symbol. */
  readonly clearance?: number;
  /** The caption is left out where there is no room for it. */
  readonly minor?: boolean;
}

/** What a 3D view shows, apart from how: a 2D canvas and Cesium can both paint it. */
export type Shape = Solid | Line | Mark;
