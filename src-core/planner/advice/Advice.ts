import { formatPath, type FieldPath } from '../../input/InputError.ts';

/** Why a plan misses something, or what to try. Plain data, so that a window can link to the field and apply the value. */
export interface Advice {
  /** Whole sentences, which call a field by its label and never by its name in the file. */
  readonly message: string;
  /** The field to change, from the scenario's root. */
  readonly path?: FieldPath;
  /** A value for that field, in the file's unit. It is given only where planning with it has met the requirement. */
  readonly value?: number;
  /** The index of the goal that it concerns. */
  readonly goal?: number;
}

/** For a reader who has the file in front of them. */
export function formatAdvice({ message, path, value }: Advice): string {
  if (!path) return message;
  return `${message} (${formatPath(path)}${value === undefined ? '' : ` = ${value}`})`;
}
