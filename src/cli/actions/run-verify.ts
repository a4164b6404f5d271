import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError, messageOf } from '../../base/errors';
import { CHECKSUMS_FILE, CHECKSUMS_SIGNATURE_FILE } from '../../build/checksums';
import { readPackageFile } from '../../build/package-file';
import { verifyPackage } from '../../build/signing/verify-package';
import { createNativeHash } from '../build/native-hash';
import { contentOfFile, fileStore } from '../file-store';
import { printable } from '../printable';
import { loadPublicKeys } from '../signing';
import { explained } from '../system-errors';

function checksumsBeside(path: string) {
  const text = join(dirname(path), CHECKSUMS_FILE);
  const signature = join(dirname(path), CHECKSUMS_SIGNATURE_FILE);
  if (!existsSync(text) || !existsSync(signature)) return undefined;
  return { text: readFileSync(text), signature: readFileSync(signature) };
}

/** Prints the report, and returns what failed. */
async function verifyFile(path: string, publicKeys: string[]): Promise<string[]> {
  const report = await verifyPackage(await readPackageFile(contentOfFile(path), path, fileStore), {
    store: fileStore,
    createHash: createNativeHash,
    publicKeys,
    checksums: checksumsBeside(path),
  });
  const checks = Object.entries(report);
  console.log(path);
  for (const [name, { verdict, summary, warnings }] of checks) {
    console.log(`  ${name.padEnd(11)}${verdict.padEnd(11)}${printable(summary)}`);
    for (const warning of warnings)
      console.log(`${' '.repeat(13)}warning    ${printable(warning)}`);
  }
  const failed = checks.filter(([, { verdict }]) => verdict === 'bad').map(([name]) => name);
  return failed.length > 0 ? [`${path}: bad ${failed.join(', ')}.`] : [];
}

export async function runVerify(paths: string[], keyPath: string | undefined): Promise<void> {
  const publicKeys = await loadPublicKeys(keyPath);
  const failures: string[] = [];
  for (const path of paths) {
    const unreadable = (error: unknown) => [printable(messageOf(explained(error)))];
    failures.push(...(await verifyFile(path, publicKeys).catch(unreadable)));
  }
  if (failures.length > 0) throw new InputError(failures.join('\n'));
}
