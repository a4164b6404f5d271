import { FILE, group, REQUIRED, setting } from '../shapes/shapes';
import type { Worker } from './worker';

// prettier-ignore
export const portConfig: Worker = {
  id: 'port-config',
  title: 'Firewall ports',
  topic: 'System',
  summary: "Lists your ports by name in DSM's firewall and port forwarding.",
  caution: 'DSM does not overwrite a copy of the file that it already has.',
  since: '6.0-5936',
  timings: [{ acquire: 'POSTINST', release: 'POSTUNINST' }],
  shape: group(
    setting('protocol-file', 'Port file', FILE, { ...REQUIRED, help: 'A .sc file of yours, or where the Ports screen writes one.' }),
  ),
  starter: ({ id }) => ({ 'protocol-file': `${id}.sc` }),
};
