import { closest, distance } from 'fastest-levenshtein';
import type { z } from 'zod';
import { InputError, type FieldPath, type Problem } from './InputError.ts';
import { valueAt } from './json.ts';

const MAX_PROBLEMS = 50;

const KINDS: Readonly<Record<string, string>> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list in [ ]',
  tuple: 'a list in [ ]',
  object: 'a group of fields in { }',
  record: 'a group of fields in { }',
};

/** Checks a document against a schema. The error names each field at fault and the cause, in the user's terms. */
export function parseFields<T extends z.ZodType>(schema: T, document: unknown): z.output<T> {
  const result = schema.safeParse(document, { error: describeIssue });
  if (result.success) return result.data;
  const problems = result.error.issues.slice(0, MAX_PROBLEMS).flatMap((issue) => problemsOf(issue, [], document));
  // A misspelt field is also a missing one; the spelling is the cause.
  const suggested = new Set(problems.map(({ path = [], meant }) => meant && [...path.slice(0, -1), meant].join()));
  throw new InputError(
    problems
      .filter(({ path = [] }) => !suggested.has(path.join()))
      .map(({ path = [], message, meant }) => ({ path, message, ...(meant && { seeAlso: [path.with(-1, meant)] }) })),
  );
}

function problemsOf(issue: z.core.$ZodIssue, parent: FieldPath, document: unknown): (Problem & { meant?: string })[] {
  const path = [...parent, ...(issue.path as FieldPath)];
  if (issue.code === 'unrecognized_keys') {
    const known = issue.message.split(' ');
    return issue.keys.slice(0, MAX_PROBLEMS).map((key) => {
      const meant = nearestName(key, known);
      const hint = meant ? `did you mean "${meant}"?` : `the fields here are ${known.join(', ')}`;
      const isMissing = meant !== undefined && valueAt(document, [...path, meant]) === undefined;
      return { path: [...path, key], message: `is not a known field; ${hint}`, meant: isMissing ? meant : undefined };
    });
  }
  if (issue.code === 'invalid_union' && issue.errors.length > 0) {
    const isOtherKind = ([first]: z.core.$ZodIssue[]): boolean => first.code === 'invalid_type' && !first.path.length;
    const intended = issue.errors.find((branch) => !isOtherKind(branch));
    if (intended) return intended.flatMap((inner) => problemsOf(inner, path, document));
  }
  if (issue.code === 'invalid_key') return issue.issues.map(({ message }) => ({ path, message }));
  return [{ path, message: issue.message }];
}

/** The likeliest intended name: one that differs by case or by its unit, else one a few letters away. */
export function nearestName(name: string, known: readonly string[]): string | undefined {
  const lower = name.slice(0, 100).toLowerCase();
  const lowered = known.map((candidate) => candidate.toLowerCase());
  if (known.length === 0 || lower === '') return undefined;
  const nearest = closest(lower, lowered);
  const gap = distance(lower, nearest);
  const extended = lowered.find((candidate) => candidate.startsWith(`${lower}_`));
  const match = gap <= 1 ? nearest : (extended ?? (gap <= Math.max(2, 0.6 * nearest.length) ? nearest : undefined));
  return match && known[lowered.indexOf(match)];
}

function describeIssue(issue: z.core.$ZodRawIssue): string | undefined {
  const found = show(issue.input);
  switch (issue.code) {
    case 'unrecognized_keys':
      // Only here is the object's schema at hand, so its names travel in the message.
      return Object.keys((issue.inst as z.ZodObject).shape).join(' ');
    case 'invalid_type':
      return issue.input === undefined
        ? 'is missing'
        : `must be ${KINDS[issue.expected] ?? issue.expected}, not ${found}`;
    case 'invalid_value':
      return describeChoice(issue.input, issue.values);
    case 'invalid_union': {
      const choices = (issue.inst as z.ZodDiscriminatedUnion)._zod.propValues?.type;
      if (issue.errors.length === 0 && choices) return describeChoice(valueAt(issue.input, ['type']), [...choices]);
      const kinds = issue.errors.map(([first]) => (first.code === 'invalid_type' ? KINDS[first.expected] : undefined));
      return issue.input === undefined ? 'is missing' : `must be ${[...new Set(kinds)].join(' or ')}, not ${found}`;
    }
    case 'too_small':
    case 'too_big': {
      const [bound, inclusive, strict] =
        issue.code === 'too_small' ? [issue.minimum, 'at least', 'over'] : [issue.maximum, 'at most', 'under'];
      if (typeof issue.input === 'string') return `must have ${inclusive} ${bound} characters`;
      if (!Array.isArray(issue.input)) return `must be ${issue.inclusive ? inclusive : strict} ${bound}, not ${found}`;
      const isFixed = issue.exact || (issue.inst?._zod.def && 'items' in issue.inst._zod.def);
      return `must have ${isFixed ? '' : `${inclusive} `}${bound} entries, not ${issue.input.length}`;
    }
    default:
      return undefined;
  }
}

function describeChoice(value: unknown, choices: readonly unknown[]): string {
  const names = choices.filter((choice) => choice !== undefined).map(String);
  if (value === undefined) return `is missing; it is one of ${names.join(', ')}`;
  const meant = typeof value === 'string' ? nearestName(value, names) : undefined;
  return `cannot be ${show(value)}; ${meant ? `did you mean "${meant}"? It` : 'it'} is one of ${names.join(', ')}`;
}

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' && value !== null ? 'a group of fields' : String(value);
}
