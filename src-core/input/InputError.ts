/** The place of a value in a JSON document. */
export type FieldPath = readonly (string | number)[];

/** Something wrong, or worth a warning, in what the user gave us. Plain data, so it survives structured clone. */
export interface Problem {
  /** The cause and, where one is likely, the cure. It does not repeat the path or the line. */
  readonly message: string;
  readonly path?: FieldPath;
  /** One-based line of a text file. */
  readonly line?: number;
  /** Other fields that the message refers to. The window links to them by their labels. */
  readonly seeAlso?: readonly FieldPath[];
}

export function formatPath(path: FieldPath): string {
  return path.map((key, index) => (typeof key === 'number' ? `[${key}]` : index === 0 ? key : `.${key}`)).join('');
}

export function formatProblem({ message, path, line }: Problem): string {
  const places = [line === undefined ? '' : `line ${line}`, formatPath(path ?? [])].filter(Boolean);
  return places.length > 0 ? `${places.join(', ')}: ${message}` : message;
}

/** The user's mistake, or a state of their machine that they can mend. Any other error is a bug of ours. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly problems: readonly Problem[];

  constructor(problems: string | Problem | readonly Problem[]) {
    const list = typeof problems === 'string' ? [{ message: problems }] : 'message' in problems ? [problems] : problems;
    super(list.map(formatProblem).join('\n'));
    this.problems = list;
  }
}
