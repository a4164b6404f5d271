import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { CLI, scratchFolder } from './measure.js';

const NODE = fs.realpathSync(process.execPath);
const NPM = join(dirname(NODE), '../lib/node_modules/npm');
const OWN_SHARE = 0.1;

const sharedFilesOf = (project) => join(project, 'payload/all');
const OWN_CPU = process.arch === 'arm64' ? 'armv8' : 'x86_64';

function filesUnder(folder) {
  const paths = fs.readdirSync(folder, { recursive: true }).map((path) => join(folder, path));
  return paths.filter((path) => fs.lstatSync(path).isFile());
}

export function sizeOfFolder(folder) {
  return filesUnder(folder).reduce((sum, path) => sum + fs.statSync(path).size, 0);
}

function newProject() {
  const project = join(scratchFolder(), 'bench');
  execFileSync(process.execPath, [CLI, 'init', project, '--template', 'cli', '--name', 'bench']);
  return project;
}

function editManifest(project, edit) {
  const path = join(project, 'spk.json');
  const manifest = JSON.parse(fs.readFileSync(path, 'utf8'));
  edit(manifest);
  fs.writeFileSync(path, JSON.stringify(manifest));
  return project;
}

const forDsm7Only = (project) =>
  editManifest(project, ({ targets }) => {
    targets.dsm6.enabled = false;
    // The first DSM whose C library runs Node.
    targets.dsm7.info.os_min_ver = '7.2-64570';
  });

/** Other bytes that compress just as well, so that no cache can serve one copy from another. */
function disguised(bytes, mask) {
  const copy = Buffer.from(bytes);
  for (let index = 0; index < copy.length; index++) copy[index] ^= mask;
  return copy;
}

function copyNodeAndNpm(folder, mask) {
  fs.cpSync(NODE, join(folder, 'bin/node'));
  fs.cpSync(NPM, join(folder, 'lib/npm'), { recursive: true, verbatimSymlinks: true });
  // The mask also hides that the files are programs, which the checks would tie to one CPU.
  for (const path of mask ? filesUnder(folder) : []) {
    fs.writeFileSync(path, disguised(fs.readFileSync(path), mask));
  }
}

const once = (make) => {
  let made;
  return () => (made ??= make());
};

/** One target that holds Node's binary and npm. */
export const typicalProject = once(() => {
  const project = newProject();
  copyNodeAndNpm(join(project, 'payload', OWN_CPU), 0);
  return forDsm7Only(project);
});

/** Three CPUs on two DSMs. Each is as large as the typical project, and a tenth of it is its own. */
export const sixTargetProject = once(() => {
  const project = newProject();
  const program = join(sharedFilesOf(project), 'bin/node');
  copyNodeAndNpm(sharedFilesOf(project), 0);
  const ownSize = Math.round(OWN_SHARE * sizeOfFolder(sharedFilesOf(project)));
  const bytes = fs.readFileSync(program);
  fs.writeFileSync(program, bytes.subarray(ownSize));
  for (const [index, cpu] of ['x86_64', 'armv8', 'armv7'].entries()) {
    fs.mkdirSync(join(project, 'payload', cpu));
    const own = disguised(bytes.subarray(0, ownSize), index + 1);
    fs.writeFileSync(join(project, 'payload', cpu, 'own.bin'), own);
  }
  return project;
});

/** As large as the typical project, in three gzip files. */
export const compressedProject = once(() => {
  const project = newProject();
  const size = sizeOfFolder(typicalProject());
  const node = fs.readFileSync(NODE);
  for (let index = 1, left = size; left > 0; index++) {
    const bytes = gzipSync(disguised(node, index)).subarray(0, left);
    fs.writeFileSync(join(sharedFilesOf(project), `${index}.gz`), bytes);
    left -= bytes.length;
  }
  return forDsm7Only(project);
});

/** Copies of Node's binary and npm, no two alike, for DSM 6, where a package is signed. */
export function projectOfCopies(count) {
  const project = newProject();
  for (let copy = 1; copy <= count; copy++) {
    copyNodeAndNpm(join(sharedFilesOf(project), String(copy)), copy);
  }
  return editManifest(project, ({ targets }) => (targets.dsm7.enabled = false));
}
