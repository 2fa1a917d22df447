/** The name itself if it is free, or else with the first number that makes it so: "Slew (2)". */
export function freeName(wanted: string, taken: ReadonlySet<unknown>): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} (${number})`;
  return name;
}
