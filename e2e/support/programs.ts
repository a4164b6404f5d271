import { existsSync, readFileSync } from 'node:fs';
import { DEBIAN_LIBS, makeElf } from '../../src/testing/elf';

// Each CPU's dynamic loader: a real program, and one that needs no C library.
const LOADERS = {
  x86_64: 'ld-linux-x86-64.so.2',
  armv8: 'ld-linux-aarch64.so.1',
  armv7: 'ld-linux-armhf.so.3',
};

/** A real program where Debian's cross libraries are installed; elsewhere, an empty one. */
export function programFor(cpu) {
  const path = `${DEBIAN_LIBS[cpu]}/${LOADERS[cpu]}`;
  return existsSync(path) ? readFileSync(path) : Buffer.from(makeElf({ cpu }));
}

export const PROGRAMS = [
  { name: 'demo-linux-amd64', content: programFor('x86_64') },
  { name: 'demo_arm64', content: programFor('armv8') },
  { name: 'demo-linux-armv7', content: programFor('armv7') },
];
