import { InputError } from '../base/errors';

const REASONS: Record<string, string> = {
  ENOENT: 'does not exist',
  EACCES: 'may not be accessed',
  EPERM: 'may not be accessed',
  EROFS: 'is on a read-only disk',
  ENOSPC: 'cannot be written: the disk is full',
  EDQUOT: 'cannot be written: the disk quota is used up',
  EISDIR: 'is a folder',
  ENOTDIR: 'has a file where a folder should be',
  EEXIST: 'already exists',
  ELOOP: 'is a link that leads in a circle',
  ENAMETOOLONG: 'has too long a name',
};

/** Node's file errors in plain words; any other error is returned as it is. */
export function explained(error: unknown): unknown {
  const { code, path } = (error ?? {}) as NodeJS.ErrnoException;
  const reason = REASONS[code ?? ''];
  return reason ? new InputError(`${path ?? 'A file'} ${reason}.`) : error;
}
