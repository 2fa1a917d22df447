import { InputError } from '../../src-core/input/InputError.ts';

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'you do not have permission',
  EBUSY: 'another program has it open',
  EDQUOT: 'your disk quota is used up',
  EEXIST: 'something of that name is already there',
  EFBIG: 'it is too large for this disk',
  EINVAL: 'this disk does not allow that name',
  EIO: 'the disk reported a fault',
  EISDIR: 'it is a folder',
  ELOOP: 'its links go round in a circle',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'there is no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of its path is a file, not a folder',
  ENOTEMPTY: 'something of that name is already there',
  EPERM: 'you do not have permission, or another program has it open',
  EROFS: 'the disk is read-only',
  ERR_INVALID_ARG_VALUE: 'that is not a valid path',
};

/** The error to throw for a failed file operation: an InputError where the user can mend the cause. */
export function fileError(error: unknown, action: 'read' | 'written', path: string): unknown {
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  return Object.hasOwn(CAUSES, code) ? new InputError(`${path} cannot be ${action}: ${CAUSES[code]}.`) : error;
}
