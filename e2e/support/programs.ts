import { existsSync, readFileSync } from 'node:fs';

// Each CPU's dynamic loader: a real program, and one that needs no C library.
const CPUS = {
  x86_64: { path: '/usr/lib/x86_64-linux-gnu/ld-linux-x86-64.so.2', bits: 64, machine: 62 },
  armv8: { path: '/usr/aarch64-linux-gnu/lib/ld-linux-aarch64.so.1', bits: 64, machine: 183 },
  armv7: { path: '/usr/arm-linux-gnueabihf/lib/ld-linux-armhf.so.3', bits: 32, machine: 40 },
};

function bareElfHeader({ bits, machine }) {
  const header = Buffer.alloc(64);
  header.set([0x7f, ...Buffer.from('ELF'), bits / 32, 1, 1]);
  header.writeUInt16LE(2, 16);
  header.writeUInt16LE(machine, 18);
  header.writeUInt32LE(1, 20);
  // EABI 5 with hard floats.
  if (bits === 32) header.writeUInt32LE(0x05000400, 36);
  return header;
}

/** A real program where Debian's cross libraries are installed; elsewhere, a header alone. */
export function programFor(cpu) {
  const { path } = CPUS[cpu];
  return existsSync(path) ? readFileSync(path) : bareElfHeader(CPUS[cpu]);
}

export const PROGRAMS = [
  { name: 'demo-linux-amd64', content: programFor('x86_64') },
  { name: 'demo_arm64', content: programFor('armv8') },
  { name: 'demo-linux-armv7', content: programFor('armv7') },
];
