import type { Vec3 } from '../math/vec3.ts';
import { finalErrors, type MemberTable } from './MemberTable.ts';

export interface PairedResult {
  readonly pairs: number;
  readonly firstLower: number;
  readonly secondLower: number;
}

/** Run against run, for two campaigns that drew the same values. A run with no value loses to one that has one. */
export function comparePairs(
  first: { members: Uint32Array; values: Float64Array },
  second: { members: Uint32Array; values: Float64Array },
): PairedResult {
  const ranked = (value: number): number => (Number.isNaN(value) ? Infinity : value);
  const others = new Map([...second.members].map((member, row) => [member, ranked(second.values[row])]));
  const result = { pairs: 0, firstLower: 0, secondLower: 0 };
  first.members.forEach((member, row) => {
    const other = others.get(member);
    if (other === undefined) return;
    result.pairs++;
    result.firstLower += Number(ranked(first.values[row]) < other);
    result.secondLower += Number(other < ranked(first.values[row]));
  });
  return result;
}

/** Whether the campaigns have a drawn value in common that is equal, run for run, and not one constant. */
export function sharesDraws(first: MemberTable, second: MemberTable): boolean {
  const rows = new Map([...second.members].map((member, row) => [member, row]));
  const common = [...first.members.entries()].flatMap(([row, member]) =>
    rows.has(member) ? [[row, rows.get(member) ?? 0]] : [],
  );
  return first.drawn.some(({ column, values }) => {
    const other = second.drawn.find((each) => each.column === column)?.values;
    const varies = common.some(([row]) => values[row] !== values[common[0][0]]);
    return other && varies && common.every(([a, b]) => Object.is(values[a], other[b]));
  });
}

export interface FinalErrorComparison {
  /** In degrees, in the order of each table's runs. */
  readonly errorsA: Float64Array;
  readonly errorsB: Float64Array;
  /** Null unless the two campaigns drew the same values. */
  readonly paired: PairedResult | null;
}

/** A against B. With `axis`, the error is that of this body axis instead of the goal's own. */
export function compareFinalErrors(
  a: MemberTable,
  b: MemberTable,
  { axis }: { axis?: Vec3 } = {},
): FinalErrorComparison {
  const [errorsA, errorsB] = [finalErrors(a, axis), finalErrors(b, axis)];
  const paired = sharesDraws(a, b)
    ? comparePairs({ members: a.members, values: errorsA }, { members: b.members, values: errorsB })
    : null;
  return { errorsA, errorsB, paired };
}
