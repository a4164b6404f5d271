import type { ValueProblem } from '../info/info-values';
import { flag, group, list, REQUIRED, setting, text } from '../shapes/shapes';
import type { Worker } from './worker';

const MAX_SHARE_NAME_LENGTH = 32;

export function shareNameProblem(name: string): ValueProblem | undefined {
  const error = (reason: string, suggestion?: string): ValueProblem => {
    return { severity: 'error', message: `The shared folder "${name}" ${reason}.`, suggestion };
  };
  const onVolume = /^\/volume\w+\/([\w.-]+)\/?$/.exec(name)?.[1];
  if (name.includes('/')) return error('must be a name, not a path', onVolume);
  if (name === '' || [...name].length > MAX_SHARE_NAME_LENGTH) {
    return error(`must have 1 to ${MAX_SHARE_NAME_LENGTH} characters`);
  }
  const forbidden = /[!"#%&'()*+,:;<=>?@[\]\\^`{}|~]|\$(?!$)/.exec(name)?.[0];
  if (forbidden) return error(`may not hold ${forbidden} there`);
  if (name !== name.trim()) return error('may not start or end with a space', name.trim());
  return name.startsWith('-') ? error('may not start with "-"') : undefined;
}

const USERS = list('user', text({ names: 'user' }));

// prettier-ignore
export const dataShare: Worker = {
  id: 'data-share',
  title: 'Shared folder',
  topic: 'System',
  summary: 'Creates a shared folder if it is missing, and gives your package access.',
  caution: 'The folder may not exist yet in postinst. DSM never deletes it.',
  since: '6.0-5914',
  timings: [{ acquire: 'ENABLE', release: 'POSTUNINST' }],
  shape: group(
    setting('shares', 'Shared folders', list('shared folder', group(
      setting('name', 'Folder name', text({ judge: shareNameProblem }), { ...REQUIRED, help: 'A name, not a path.' }),
      setting('permission', 'Access', group(
        setting('rw', 'May read and write', USERS),
        setting('ro', 'May only read', USERS),
      )),
      setting('once', 'Only at the first start', flag(false), { help: 'Later changes by the administrator then stay.' }),
    )), REQUIRED),
  ),
  starter: ({ id, user }) => ({ shares: [{ name: id.slice(0, MAX_SHARE_NAME_LENGTH), permission: { rw: [user] } }] }),
};
