import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { output, run, scratchFolder } from './tools';

/** A GnuPG (`gpg` or `gpg1`) with an empty key ring. For private keys, `gpg` needs its agent. */
export function gnupg(command = 'gpg', { withAgent = false } = {}) {
  const home = scratchFolder();
  const base = ['--homedir', home, '--batch', '--yes'];
  if (command === 'gpg') base.push(withAgent ? '--pinentry-mode=loopback' : '--no-autostart');
  const save = (name, data) => (writeFileSync(join(home, name), data), join(home, name));
  return {
    text: (args, input) => output(command, [...base, ...args], { input }),
    bytes: (args, input) => output(command, [...base, ...args], { input, encoding: null }),
    /** Whether a detached signature is good under this public key. */
    accepts(publicKey, signature, data) {
      run(command, [...base, '--import', save('key', publicKey)]);
      const files = [save('signature', signature), save('data', data)];
      const { status, stdout } = run(command, [...base, '--status-fd=1', '--verify', ...files]);
      return status === 0 && stdout.includes('GOODSIG');
    },
    stopAgent: () => void run('gpgconf', ['--homedir', home, '--kill', 'gpg-agent']),
  };
}
