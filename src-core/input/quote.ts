const LONGEST = 60;

/** The user's own text, for a message: in quotes, and cut short if it is long. */
export function quote(text: string): string {
  return `"${text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text}"`;
}
