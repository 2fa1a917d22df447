import type { FieldPath } from '../../input/InputError.ts';
import { formsOf, schemasAlong, shownUnit, tagOf, type FieldSchema } from '../../scenario/FieldSchema.ts';
import type { Unit } from './Plot.ts';

/** A setting as the editors show it. `size` is that of its unit in the file's, which differ for radians. */
export interface SettingName extends Unit {
  /** The groups that it lies in, then its own title: "Planner", "Pass 2", "Cost", "Angle". */
  readonly titles: readonly string[];
  readonly schema?: FieldSchema;
  /** Plain labels for its values, if it is a choice. */
  readonly choices?: FieldSchema['choices'];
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
    if (editors[0] === 'matrix' && i === path.length - 1) titles.push(`${list}, row ${key + 1}`);
    else if (editors[0] === 'vector' || editors[0] === 'bodyAxis' || editors.includes('matrix')) {
      titles.push(`${list}${editors[1] === 'matrix' ? '' : ' '}${'xyz'[key]}`);
    } else titles.push(`${schemas[i]?.type === 'number' ? list : singular(list)} ${key + 1}`);
  });
  const { unit = '', size } = shownUnit(schemas.findLast((schema) => schema.unit !== undefined) ?? {});
  const [parent, schema] = [schemas[path.length - 2], schemas[path.length - 1]] as (FieldSchema | undefined)[];
  const kinds = path.at(-1) === 'type' && parent ? formsOf(parent).filter((form) => tagOf(form) && form.title) : [];
  if (kinds.length === 0) return { titles, unit, size, schema, choices: schema?.choices };
  // The word that picks a form goes by its group's name, as in the editors.
  const choices = Object.fromEntries(kinds.map((form) => [tagOf(form), form.title]));
  return { titles: titles.slice(0, -1), unit, size, schema, choices };
}
