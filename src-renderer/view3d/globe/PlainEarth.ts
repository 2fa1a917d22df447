import { clamp } from '../../../src-core/math/units.ts';
import { add, scale, type Vec3 } from '../../../src-core/math/vec3.ts';
import { EARTH_RADIUS } from '../../../src-core/orbit/constants.ts';
import type { Camera } from '../scene/Camera.ts';
import { IMAGERY_FOLDER } from './cesiumFiles.ts';
import { ontoUnitSphere } from './ground.ts';
import { PALETTE } from './palette.ts';

const TILE = 256;
const LEVEL = 2;
const ROWS = 2 ** LEVEL;
/** The picture is traced at no more than this many pixels, and stretched. */
const MOST_PIXELS = 70_000;
const NIGHT = 0.3;
const AIR = { colour: [110, 170, 255], thickness: 0.007 };

let map: Promise<ImageData> | undefined;

async function loadMap(): Promise<ImageData> {
  const context = new OffscreenCanvas(2 * ROWS * TILE, ROWS * TILE).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('No 2D canvas');
  const tiles = Array.from({ length: 2 * ROWS * ROWS }, async (_, index) => {
    const [column, row] = [Math.floor(index / ROWS), index % ROWS];
    const response = await fetch(`${IMAGERY_FOLDER}${LEVEL}/${column}/${row}.jpg`);
    const tile = await createImageBitmap(await response.blob());
    context.drawImage(tile, column * TILE, (ROWS - 1 - row) * TILE);
    tile.close();
  });
  await Promise.all(tiles);
  return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
}

/** The Earth with its day and night, ray-traced on a 2D canvas: what is shown until Cesium is ready, or without WebGL. */
export class PlainEarth {
  readonly #canvas = new OffscreenCanvas(1, 1);
  /** One pixel of ocean until the tiles have come. */
  #map = new ImageData(Uint8ClampedArray.of(60, 110, 160, 255), 1, 1);

  /** If the tiles cannot be had, as when the server has gone, the Earth stays blue and the next globe asks again. */
  async loadImagery(): Promise<void> {
    try {
      this.#map = await (map ??= loadMap());
    } catch {
      map = undefined;
    }
  }

  paint(context: CanvasRenderingContext2D, camera: Camera, sun: Vec3): void {
    const { width, height } = camera.size;
    const shrink = Math.min(1, Math.sqrt(MOST_PIXELS / (width * height)));
    const image = new ImageData(Math.ceil(width * shrink), Math.ceil(height * shrink));
    this.#trace(image, camera, sun);
    Object.assign(this.#canvas, { width: image.width, height: image.height });
    this.#canvas.getContext('2d', { willReadFrequently: true })?.putImageData(image, 0, 0);
    context.fillStyle = PALETTE.space;
    context.fillRect(0, 0, width, height);
    context.drawImage(this.#canvas, 0, 0, width, height);
  }

  /** Works in the space in which the ellipsoid is the unit sphere, on bare numbers: it runs for every pixel. */
  #trace({ data, width, height }: ImageData, camera: Camera, sun: Vec3): void {
    const pixelAngle = camera.size.width / width / camera.focalLength;
    const step = (direction: Vec3, length: number): Vec3 => ontoUnitSphere(scale(direction, length * EARTH_RADIUS));
    const [ex, ey, ez] = ontoUnitSphere(camera.eye);
    const across = step(camera.right, pixelAngle);
    const down = step(camera.up, -camera.size.height / height / camera.focalLength);
    const { data: texels, width: columns, height: rows } = this.#map;
    const eyeSquared = ex * ex + ey * ey + ez * ez;
    for (let row = 0, out = 0; row < height; row++) {
      const middle = add(step(camera.forward, 1), scale(down, row + 0.5 - height / 2));
      for (let column = 0; column < width; column++, out += 4) {
        const right = column + 0.5 - width / 2;
        const dx = middle[0] + right * across[0];
        const dy = middle[1] + right * across[1];
        const dz = middle[2] + right * across[2];
        const lengthSquared = dx * dx + dy * dy + dz * dz;
        const nearest = -(ex * dx + ey * dy + ez * dz) / lengthSquared;
        const missSquared = eyeSquared - nearest * nearest * lengthSquared;
        const miss = Math.sqrt(Math.max(0, missSquared)) - 1;
        if (nearest < 0 || miss > 6 * AIR.thickness) continue;

        const range = nearest - Math.sqrt(Math.max(0, 1 - missSquared) / lengthSquared);
        const x = ex + range * dx;
        const y = ey + range * dy;
        const z = ez + range * dz;
        const light = clamp(5 * (x * sun[0] + y * sun[1] + z * sun[2]) + NIGHT, NIGHT, 1);
        const ground = clamp(0.5 - miss / (pixelAngle * nearest), 0, 1);
        const air = 0.7 * light * light * Math.exp(-Math.abs(miss) / AIR.thickness);
        const cover = air + ground * (1 - air);

        const u = (Math.atan2(y, x) / (2 * Math.PI) + 1.5) * columns - 0.5;
        const v = clamp((Math.acos(clamp(z, -1, 1)) / Math.PI) * rows - 0.5, 0, rows - 1);
        const [east, south] = [u - Math.floor(u), v - Math.floor(v)];
        const left = 4 * (Math.floor(u) % columns);
        const next = 4 * (Math.ceil(u) % columns);
        const top = 4 * columns * Math.floor(v);
        const bottom = 4 * columns * Math.ceil(v);
        for (let i = 0; i < 3; i++) {
          const upper = texels[top + left + i] * (1 - east) + texels[top + next + i] * east;
          const lower = texels[bottom + left + i] * (1 - east) + texels[bottom + next + i] * east;
          const surface = (upper * (1 - south) + lower * south) * light * PALETTE.earthBrightness;
          data[out + i] = (air * AIR.colour[i] + ground * (1 - air) * surface) / cover;
        }
        data[out + 3] = 255 * cover;
      }
    }
  }
}
