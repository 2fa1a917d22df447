import { clamp } from '../../../src-core/math/units.ts';
import { shownUnit, type FieldSchema } from '../../../src-core/scenario/FieldSchema.ts';

const PIXELS_PER_DECADE = 60;
const PIXELS_PER_WHOLE_STEP = 12;

/** The change per pixel: one in the third digit, so that a drag across the inspector is a large change but no wild one. */
function stepAt(shown: number, unit: string | undefined): number {
  if (shown !== 0) return 10 ** (Math.floor(Math.log10(Math.abs(shown)) + 1e-9) - 2);
  return unit === '°' || unit === 's' ? 1 : 0.01;
}

/** A field's value after its label is dragged to the right: round in the unit shown, and within the field's range. */
export function draggedValue(schema: FieldSchema, from: number, pixels: number): number {
  const { unit, size } = shownUnit(schema);
  const isWhole = schema.type === 'integer';
  const step = isWhole ? 1 : stepAt(from / size, unit);
  const steps = isWhole ? Math.round(pixels / PIXELS_PER_WHOLE_STEP) : pixels;
  const moved =
    schema.decades && !isWhole && from !== 0
      ? ((from / size) * 10 ** (pixels / PIXELS_PER_DECADE)).toPrecision(2)
      : ((Math.round(from / size / step) + steps) * step).toPrecision(12);
  const { minimum = -Infinity, maximum = Infinity, exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = schema;
  const value = clamp(Number(moved) * size, minimum, maximum);
  if (value <= exclusiveMinimum) return exclusiveMinimum + step * size;
  return value >= exclusiveMaximum ? exclusiveMaximum - step * size : value;
}
