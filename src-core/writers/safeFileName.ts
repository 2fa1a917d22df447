const MAX_LENGTH = 60;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])$/i;

/** A name as one plain file name, with no extension, that is valid on every system and leads to no other folder. */
export function safeFileName(name: string): string {
  const words = name.normalize('NFC').replace(/[^\p{L}\p{M}\p{N}_]+/gu, '-');
  const stem = [...words.replace(/^-/, '')].slice(0, MAX_LENGTH).join('').replace(/-$/, '') || 'run';
  return WINDOWS_DEVICE.test(stem) ? `${stem}_` : stem;
}
