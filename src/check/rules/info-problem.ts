import { MEMBER } from '../../dsm/members';
import { remedy, type Problem, type Remedy } from '../rule';

export function infoProblem(key: string, message: string, more?: Partial<Problem>): Problem {
  return { path: MEMBER.info, at: [key], message, ...more };
}

/** Sets a key, or removes it where there is no value. */
export function setInfo(
  key: string,
  value?: string,
  { label, forThisDsm }: { label?: string; forThisDsm?: boolean } = {},
): Remedy {
  const use = value && value.length <= 32 ? `Use "${value}"` : 'Correct it';
  return remedy(label ?? (value === undefined ? `Remove ${key}` : use), {
    kind: 'info',
    key,
    value,
    forThisDsm,
  });
}

export function requireDsm(version: string, name = version): Remedy {
  return setInfo('os_min_ver', version, { label: `Require DSM ${name}`, forThisDsm: true });
}
