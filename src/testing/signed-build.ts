import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateKey } from '../build/signing/keys';
import { CLI, output, scratchFolder } from './tools';

/** A new key, saved in both forms. */
export async function saveNewKey(name = 'Demo publisher') {
  const { armoured, info } = await generateKey({ name, bits: 2048 });
  const folder = scratchFolder();
  const [privateKey, publicKey] = [join(folder, 'private.asc'), join(folder, 'public.asc')];
  writeFileSync(privateKey, armoured);
  writeFileSync(publicKey, info.publicKey);
  return { privateKey, publicKey };
}

/** The sample project, built by the command line for both DSM versions and signed with a new key. */
export async function signedBuild() {
  const root = scratchFolder();
  const [project, out] = [join(root, 'project'), join(root, 'out')];
  const key = await saveNewKey();
  const command = (...args) => output(process.execPath, [CLI, ...args]);
  command('init', project, '--name', 'demo');
  const options = ['--out', out, '--version', '1.0-1', '--no-cache', '--key', key.privateKey];
  command('build', project, ...options);
  const [dsm6, dsm7] = [6, 7].map((dsm) => join(out, `demo-1.0-1-noarch-dsm${dsm}.spk`));
  return { ...key, project, out, dsm6, dsm7 };
}
