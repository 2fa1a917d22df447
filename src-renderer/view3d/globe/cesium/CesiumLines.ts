import { Material, PolylineCollection, type Polyline, type PrimitiveCollection } from 'cesium';
import type { Line } from '../../scene/Shape.ts';
import { toCartesian, toColour } from './toCesium.ts';

interface Slot {
  readonly polyline: Polyline;
  points?: Line['points'];
}

/** Keeps Cesium's polylines like a list of lines, reusing them from one frame to the next. */
export class CesiumLines {
  readonly #collection = new PolylineCollection();
  readonly #solid: Slot[] = [];
  readonly #dashed: Slot[] = [];

  constructor(primitives: PrimitiveCollection) {
    primitives.add(this.#collection);
  }

  show(lines: readonly Line[]): void {
    this.#fill(
      this.#solid,
      Material.ColorType,
      lines.filter((line) => !line.dashed),
    );
    this.#fill(
      this.#dashed,
      Material.PolylineDashType,
      lines.filter((line) => line.dashed),
    );
  }

  #fill(slots: Slot[], materialType: string, lines: readonly Line[]): void {
    // A polyline destroys its material, so each has its own.
    while (slots.length < lines.length) {
      const uniforms = materialType === Material.PolylineDashType ? { dashLength: 9 } : {};
      slots.push({ polyline: this.#collection.add({ material: Material.fromType(materialType, uniforms) }) });
    }
    slots.forEach((slot, index) => {
      const line = lines.at(index);
      slot.polyline.show = line !== undefined;
      if (!line) return;
      if (slot.points !== line.points) slot.polyline.positions = line.points.map(toCartesian);
      slot.points = line.points;
      slot.polyline.width = line.width;
      slot.polyline.material.uniforms.color = toColour(line.colour, line.opacity);
    });
  }
}
