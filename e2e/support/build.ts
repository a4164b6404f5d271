import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { output, scratchFolder } from '../../src/testing/tools';
import { button, downloadFrom } from './app';

/** The header's button, which opens the Build screen and starts a build. */
export const buildButton = (page) => button(page, 'Build');

/** It is there only while the packages are built and up to date, and gives them all as a zip. */
export const downloadButton = (page) => button(page, 'Download');

/** Unpacks with the system's unzip into a new folder, and returns that. */
export function unzip(path) {
  const folder = scratchFolder();
  output('unzip', [path, '-d', folder]);
  return folder;
}

/** Downloads the zip, has system tools check every checksum in it, and returns SHA256SUMS. */
export async function expectSoundDownload(page) {
  const folder = unzip(await downloadFrom(downloadButton(page)));
  output('sha256sum', ['-c', 'SHA256SUMS'], { cwd: folder });
  const script = `for spk in *.spk; do
    tar -xOf "$spk" package.tgz | gzip -t &&
    tar -xOf "$spk" INFO | grep -q "$(tar -xOf "$spk" package.tgz | md5sum | cut -c-32)" || exit 1
  done`;
  output('sh', ['-c', script], { cwd: folder });
  return readFileSync(join(folder, 'SHA256SUMS'), 'utf8');
}
