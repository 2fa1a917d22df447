import { safeFileName } from '../writers/safeFileName.ts';

/** `<name>_YYYYMMDD_HHMMSS`, in local time as a file manager shows it, or the name alone. */
export function runFolderName(name: string, time?: Date): string {
  if (!time) return safeFileName(name);
  const digits = (...numbers: number[]): string => numbers.map((number) => String(number).padStart(2, '0')).join('');
  const day = digits(time.getFullYear(), time.getMonth() + 1, time.getDate());
  return `${safeFileName(name)}_${day}_${digits(time.getHours(), time.getMinutes(), time.getSeconds())}`;
}
