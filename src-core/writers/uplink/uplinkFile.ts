/** The first line of the file that docs/uplink.md describes. */
export const UPLINK_SIGNATURE = 'SLEWBENCH UPLINK 1\n';

/** A series' head is its count of coefficients, plus this many times the change of its exponent. */
export const HEAD_COUNTS = 32;

const CRC_POLYNOMIAL = 0xedb88320;

export function crc32(bytes: Iterable<number>): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
  }
  return ~crc >>> 0;
}
