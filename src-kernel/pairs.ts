// Arithmetic on two numbers at once. There is no fused multiply-add, so every processor gives the same bits.
import { Doubles } from './arrays';

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

/** sum + a b */
export function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

/** a b − c d: a component of a cross product. */
export function minor(a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.sub(f64x2.mul(a, b), f64x2.mul(c, d));
}

/** Three numbers of `row`, `stride` apart, times x, y and z. */
export function combine(row: Doubles, stride: i32, x: v128, y: v128, z: v128): v128 {
  return add(add(mul(row.twice(0), x), mul(row.twice(stride), y)), mul(row.twice(2 * stride), z));
}
