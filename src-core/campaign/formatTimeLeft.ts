/** The end of a line of progress, such as ", 3 min left"; empty while the pace is not known. */
export function formatTimeLeft(remainingMs: number | undefined): string {
  if (remainingMs === undefined) return '';
  const seconds = Math.ceil(remainingMs / 1000);
  if (seconds < 100) return `, ${seconds} s left`;
  return seconds < 6000 ? `, ${Math.round(seconds / 60)} min left` : `, ${(seconds / 3600).toFixed(1)} h left`;
}
