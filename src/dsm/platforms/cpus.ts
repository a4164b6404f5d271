import { MACHINE, type ElfHeader } from '../../elf/header';
import { findPlatform } from './platforms';
import { NOARCH } from '../target';

export const CPUS = ['x86_64', 'armv8', 'armv7', 'i686', 'armv5', 'ppc'] as const;
export type Cpu = (typeof CPUS)[number];

const LABELS: Record<Cpu, string> = {
  x86_64: 'x86-64',
  armv8: 'AArch64',
  armv7: 'ARMv7',
  i686: '32-bit x86',
  armv5: 'ARMv5',
  ppc: 'PowerPC',
};

export function isCpu(name: string): name is Cpu {
  return CPUS.some((cpu) => cpu === name);
}

/** For a CPU, a platform name or `noarch`. */
export function cpuLabel(name: string): string {
  if (name === NOARCH) return 'Any CPU';
  return isCpu(name) ? LABELS[name] : name;
}

/** The kind of program that a CPU's or a platform's build needs. */
export function cpuOf(name: string): Cpu | undefined {
  return isCpu(name) ? name : findPlatform(name)?.cpu;
}

/** Undefined when no Synology model has such a CPU. */
export function cpuOfElf({ machine, bits, littleEndian, floatAbi }: ElfHeader): Cpu | undefined {
  if (!littleEndian) return machine === MACHINE.powerPc && bits === 32 ? 'ppc' : undefined;
  if (machine === MACHINE.x86_64 && bits === 64) return 'x86_64';
  if (machine === MACHINE.aarch64 && bits === 64) return 'armv8';
  if (machine === MACHINE.i386) return 'i686';
  if (machine === MACHINE.arm) return floatAbi === 'soft' ? 'armv5' : 'armv7';
  return undefined;
}
