import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { output, run, scratchFolder } from './tools';

/** A GnuPG (`gpg` or `gpg1`) with an empty key ring of its own. */
export function gnupg(command = 'gpg') {
  const home = scratchFolder();
  const base = ['--homedir', home, '--batch', '--yes'];
  if (command === 'gpg') base.push('--pinentry-mode', 'loopback');
  const save = (name, data) => (writeFileSync(join(home, name), data), join(home, name));
  return {
    text: (args, input) => output(command, [...base, ...args], { input }),
    bytes: (args, input) => output(command, [...base, ...args], { input, encoding: null }),
    /** Whether a detached signature is good under this public key. */
    accepts(publicKey, signature, data) {
      const offline = command === 'gpg' ? [...base, '--no-autostart'] : base;
      run(command, [...offline, '--import', save('key', publicKey)]);
      const files = [save('signature', signature), save('data', data)];
      const { status, stdout } = run(command, [...offline, '--status-fd=1', '--verify', ...files]);
      return status === 0 && stdout.includes('GOODSIG');
    },
    /** Ends the agent that `gpg` starts for private keys. */
    close: () => command === 'gpg' && run('gpgconf', ['--homedir', home, '--kill', 'gpg-agent']),
  };
}
