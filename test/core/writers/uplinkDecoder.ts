// Follows docs/uplink.md, and uses nothing of Slewbench's.
import { crc32 } from 'node:zlib';

interface Segment {
  start: number;
  length: number;
  components: number[][];
}

export function product([a, b, c, d]: number[], [w, x, y, z]: number[]): number[] {
  return [
    a * w - b * x - c * y - d * z,
    a * x + b * w + c * z - d * y,
    a * y - b * z + c * w + d * x,
    a * z + b * y - c * x + d * w,
  ];
}

const conjugate = ([w, x, y, z]: number[]) => [w, -x, -y, -z];

function evaluate(track: Segment[], t: number): { values: number[]; slopes: number[] } {
  const { start, length, components } = track.findLast((segment) => segment.start <= t)!;
  const x = (2 * (t - start)) / length - 1;
  const [T, slope] = [
    [1, x],
    [0, 1],
  ];
  for (let k = 2; k < 31; k++) {
    T[k] = 2 * x * T[k - 1] - T[k - 2];
    slope[k] = 2 * T[k - 1] + 2 * x * slope[k - 1] - slope[k - 2];
  }
  const sum = (c: number[], basis: number[]) => c.reduce((total, each, k) => total + each * basis[k], 0);
  return { values: components.map((c) => sum(c, T)), slopes: components.map((c) => (2 / length) * sum(c, slope)) };
}

export function decodeUplink(file: Uint8Array) {
  const bytes = Buffer.from(file);
  if (crc32(bytes.subarray(0, -4)) !== bytes.readUInt32LE(bytes.length - 4)) throw new Error('The checksum is wrong');
  let at = bytes.indexOf('\n\n') + 2;
  const [first, ...lines] = bytes.toString('ascii', 0, at).trim().split('\n');
  if (first !== 'SLEWBENCH UPLINK 1') throw new Error('This is no uplink');
  const header = Object.fromEntries(
    lines.map((line) => [line.slice(0, line.indexOf(' = ')), line.slice(line.indexOf(' = ') + 3)]),
  );

  const unsigned = (): number => (bytes[at] < 128 ? bytes[at++] : bytes[at++] - 128 + 128 * unsigned());
  const signed = (u: number) => (u % 2 === 0 ? u / 2 : -(u + 1) / 2);
  const [attitude, momenta, commands, gains] = Array.from({ length: 4 }, () => {
    const exponents = Array<number>(unsigned()).fill(0);
    let end = 0;
    return Array.from({ length: unsigned() }, (): Segment => {
      const length = unsigned();
      const components = exponents.map((_, i) => {
        const head = unsigned();
        exponents[i] += signed(Math.floor(head / 32));
        return Array.from({ length: head % 32 }, () => signed(unsigned()) * 2 ** exponents[i]);
      });
      end += length;
      return { start: end - length, length, components };
    });
  });
  if (at !== bytes.length - 4) throw new Error('Bytes are left over');
  const limits = header.limits.split(' ').map((limit) => (limit === 'inf' ? Infinity : Number(limit)));

  function stateAt(t: number) {
    const { values: p, slopes } = evaluate(attitude, t);
    const size = Math.hypot(...p);
    const rate = product(conjugate(p), slopes)
      .slice(1)
      .map((part) => (2 * part) / size ** 2);
    return { attitude: p.map((part) => part / size), rate, momenta: evaluate(momenta, t).values };
  }

  function command(t: number, step: number, q: number[], rate: number[], h: number[]): number[] {
    const planned = stateAt(t);
    const [w, ...axis] = product(conjugate(planned.attitude), q);
    const sine = Math.hypot(...axis);
    const turn = axis.map((part) => (sine > 0 ? (part / sine) * 2 * Math.atan(sine / w) : 0));
    const deviation = [
      ...rate.map((value, i) => value - planned.rate[i]),
      ...turn,
      ...h.map((value, i) => value - planned.momenta[i]),
    ];
    const K = evaluate(gains, t).values;
    return evaluate(commands, t + step / 2).values.map((feedForward, row) => {
      const u = deviation.reduce((total, value, i) => total + K[row * deviation.length + i] * value, feedForward);
      return Math.max(-limits[row], Math.min(limits[row], u));
    });
  }
  return { header, stateAt, command };
}
