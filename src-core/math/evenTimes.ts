/** Times from one end of a span to the other, evenly spaced and no more than `longestStep` apart. */
export function evenTimes({ from, to }: { from: number; to: number }, longestStep: number): number[] {
  const steps = Math.max(1, Math.ceil((to - from) / longestStep));
  return Array.from({ length: steps + 1 }, (_, i) => (i === steps ? to : from + ((to - from) * i) / steps));
}
