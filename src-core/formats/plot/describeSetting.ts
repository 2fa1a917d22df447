import type { FieldPath } from '../../input/InputError.ts';
import { schemasAlong, shownUnit, type FieldSchema } from '../../scenario/FieldSchema.ts';
import type { Unit } from './Plot.ts';

/** A setting as the editors show it. `size` is that of its unit in the file's, which differ for radians. */
export interface SettingName extends Unit {
  /** The groups that it lies in, then its own title: "Planner", "Pass 2", "Cost", "Angle". */
  readonly titles: readonly string[];
  readonly schema?: FieldSchema;
}

const singular = (title: string): string => title.replace(/(?<=ss)es$|s$/, '');

/** `root` is the scenario's JSON Schema; the document decides between the forms of a union. */
export function describeSetting(root: FieldSchema, document: unknown, path: FieldPath): SettingName {
  const schemas = schemasAlong(root, document, path);
  const titles: string[] = [];
  path.forEach((key, i) => {
    if (typeof key === 'string') return void titles.push(schemas[i]?.title ?? key);
    const list = titles.pop() ?? '';
    const editors = [schemas[i - 1]?.editor, schemas[i - 2]?.editor];
    if (editors[0] === 'vector' || editors[0] === 'bodyAxis' || editors.includes('matrix')) {
      titles.push(`${list}${editors[1] === 'matrix' ? '' : ' '}${'xyz'[key]}`);
    } else titles.push(`${schemas[i]?.type === 'number' ? list : singular(list)} ${key + 1}`);
  });
  const { unit = '', size } = shownUnit(schemas.findLast((schema) => schema.unit !== undefined) ?? {});
  return { titles, unit, size, schema: schemas[path.length - 1] };
}
