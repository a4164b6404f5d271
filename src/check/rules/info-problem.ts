import { MEMBER } from '../../dsm/members';
import { remedy, type Problem, type Remedy } from '../rule';

export function infoProblem(key: string, message: string, more?: Partial<Problem>): Problem {
  return { path: MEMBER.info, at: [key], message, ...more };
}

/** Sets a key, or removes it where there is no value. */
export function setInfo(key: string, value?: string, label?: string): Remedy {
  const use = value && value.length <= 32 ? `Use "${value}"` : 'Correct it';
  return remedy(label ?? (value === undefined ? `Remove ${key}` : use), {
    kind: 'info',
    key,
    value,
  });
}
