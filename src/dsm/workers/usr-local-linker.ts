import { group, list, setting, type PathShape } from '../shapes/shapes';
import { WHILE_ENABLED, type Worker } from './worker';

const ANY_PATH: PathShape = { kind: 'path', of: 'any' };

// prettier-ignore
export const usrLocalLinker: Worker = {
  id: 'usr-local-linker',
  title: 'Commands and libraries',
  topic: 'System',
  summary: 'Links your files into /usr/local, so that a command runs by its name.',
  caution: 'A link replaces any file of the same name.',
  since: '6.0-5941',
  timings: [WHILE_ENABLED],
  shape: group(
    setting('bin', 'Commands', list('command', ANY_PATH), { help: 'Linked into /usr/local/bin.' }),
    setting('lib', 'Libraries', list('library', ANY_PATH), { help: 'Linked into /usr/local/lib.' }),
    setting('etc', 'Configuration', list('configuration file', ANY_PATH), { help: 'Linked into /usr/local/etc.' }),
  ),
};
