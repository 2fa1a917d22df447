import { diagonal, matrixProduct, type Mat3 } from '../../../src-core/math/mat3.ts';
import { add, dot, norm, scale, subtract, ZERO, type Vec3 } from '../../../src-core/math/vec3.ts';
import type { Face, Spacecraft } from '../../../src-core/spacecraft/Spacecraft.ts';
import { CUBE, cubeFace, place, poseAlong, UNTURNED } from './meshes.ts';
import type { Line, Mesh, Pose, Stroke } from './Shape.ts';

/** Of a CubeSat, kg/m³. It gives the size of a spacecraft whose mass is not stated. */
const TYPICAL_DENSITY = 1330;
/** A flat plate's inertia is that of a box with no thickness, which could not be seen. */
const THINNEST = 0.06;
const PLATE_THICKNESS = 0.01;

const perAxis = (value: (axis: number) => number): Vec3 => [value(0), value(1), value(2)];

/** Half the sides of the uniform box that has these moments about the body axes. */
function halfSidesFrom(inertia: Mat3, mass: number | undefined): Vec3 {
  const trace = inertia[0][0] + inertia[1][1] + inertia[2][2];
  const atUnitMass = perAxis((i) => Math.sqrt(Math.max(0, 6 * (trace - 2 * inertia[i][i]))));
  const sides = perAxis((i) => Math.max(atUnitMass[i], THINNEST * Math.max(...atUnitMass)));
  const knownMass = mass ?? (TYPICAL_DENSITY * sides[0] * sides[1] * sides[2]) ** 0.4;
  return scale(sides, 0.5 / Math.sqrt(knownMass));
}

/** Of the faces that look along a direction, the one most nearly in line with the centre of mass. */
function wallFacing(faces: readonly Face[], direction: Vec3): Face | undefined {
  const offset = ({ arm }: Face): number => norm(subtract(arm, scale(direction, dot(arm, direction))));
  return faces
    .filter(({ normal, arm }) => dot(normal, direction) > 0.9999 && dot(arm, direction) > 0)
    .sort((a, b) => offset(a) - offset(b))[0];
}

/**
 * A spacecraft's outer shape in body axes, about its centre of mass. The bus is the box that six of its faces enclose,
 * or else the uniform box with its inertia. Every other face is a square plate of its area.
 */
export class Hull {
  readonly source: 'faces' | 'inertia';
  readonly halfSides: Vec3;
  readonly centre: Vec3;
  /** Of the sphere about the centre of mass that holds it all. */
  readonly radius: number;
  readonly bus: Mesh;
  /** Darker insets on the four long sides, which make the bus's turn easy to see. */
  readonly insets: Mesh;
  readonly plates: readonly Mesh[];

  constructor({ inertia, faces }: Spacecraft, mass?: number) {
    const walls = UNTURNED.flatMap((axis) => [wallFacing(faces, axis), wallFacing(faces, scale(axis, -1))]).filter(
      (wall) => wall !== undefined,
    );
    const boxed = walls.length === 6;
    this.source = boxed ? 'faces' : 'inertia';
    this.halfSides = boxed
      ? perAxis((i) => (walls[2 * i].arm[i] - walls[2 * i + 1].arm[i]) / 2)
      : halfSidesFrom(inertia, mass);
    this.centre = boxed ? perAxis((i) => walls[2 * i].arm[i] - this.halfSides[i]) : ZERO;

    const posed = (mesh: Mesh, pose: Pose): Mesh => mesh.map((face) => face.map((point) => place(pose, point)));
    const box = { origin: this.centre, matrix: diagonal(this.halfSides) };
    const longest = this.halfSides.indexOf(Math.max(...this.halfSides));
    const border = 0.16 * Math.min(...this.halfSides);
    const insets = [1, 2].flatMap((step) => {
      const axis = (longest + step) % 3;
      const inset = perAxis((i) => (i === axis ? -0.1 : 1) * (border / this.halfSides[i]));
      return [cubeFace(axis, 1, inset), cubeFace(axis, -1, inset)];
    });
    this.bus = posed(CUBE, box);
    this.insets = posed(insets, box);
    this.plates = faces
      .filter((face) => face.area > 0 && !(boxed && walls.includes(face)))
      .map(({ arm, normal, area }) => {
        const half = Math.sqrt(area) / 2;
        return posed(CUBE, poseAlong(arm, normal, half, PLATE_THICKNESS * half));
      });
    this.radius = Math.max(...[this.bus, ...this.plates].flat(2).map(norm));
  }

  /** How far from the centre of mass a unit vector leaves the bus. */
  exitAlong(direction: Vec3): number {
    const exits = direction.map((part, i) =>
      part === 0 ? Infinity : (this.centre[i] + Math.sign(part) * this.halfSides[i]) / part,
    );
    return Math.min(...exits);
  }

  /** Draws it with the given radius, turned from body axes into the scene's. */
  poseAt(origin: Vec3, turn: Mat3, radius: number): Pose {
    const factor = radius / this.radius;
    return { origin, matrix: matrixProduct(turn, diagonal([factor, factor, factor])) };
  }

  /** The twelve edges of the bus. */
  outline(pose: Pose, stroke: Stroke): Line[] {
    const corner = (signs: Vec3): Vec3 =>
      place(
        pose,
        add(
          this.centre,
          perAxis((i) => signs[i] * this.halfSides[i]),
        ),
      );
    const top = cubeFace(2, 1);
    const edges = top.flatMap(([x, y], i): Vec3[][] => {
      const [nextX, nextY] = top[(i + 1) % 4];
      return [
        [corner([nextX, nextY, 1]), corner([x, y, 1])],
        [corner([x, y, 1]), corner([x, y, -1])],
        [corner([x, y, -1]), corner([nextX, nextY, -1])],
      ];
    });
    return edges.map((points) => ({ kind: 'line', points, ...stroke }));
  }
}
