import { startsWithBytes } from '../base/bytes';

export const ELF_HEADER_BYTES = 64;

export const MACHINE = { i386: 3, powerPc: 20, arm: 40, x86_64: 62, aarch64: 183 } as const;

const ARM_SOFT_FLOAT = 0x200;
const ARM_HARD_FLOAT = 0x400;

export interface ElfHeader {
  machine: number;
  bits: 32 | 64;
  littleEndian: boolean;
  /** Only on 32-bit ARM, and only where the linker recorded it; Go's does not. */
  floatAbi?: 'hard' | 'soft';
}

export function isElf(head: Uint8Array): boolean {
  return startsWithBytes(head, [0x7f, 0x45, 0x4c, 0x46]);
}

export function readElfHeader(head: Uint8Array): ElfHeader | undefined {
  if (!isElf(head) || head.length < 52) return undefined;
  const view = new DataView(head.buffer, head.byteOffset, head.byteLength);
  const littleEndian = head[5] !== 2;
  const machine = view.getUint16(18, littleEndian);
  const header: ElfHeader = { machine, bits: head[4] === 2 ? 64 : 32, littleEndian };
  if (machine !== MACHINE.arm) return header;

  const flags = view.getUint32(36, littleEndian);
  if (flags & ARM_HARD_FLOAT) return { ...header, floatAbi: 'hard' };
  return flags & ARM_SOFT_FLOAT ? { ...header, floatAbi: 'soft' } : header;
}

const MACH_O_MAGICS = [
  [0xcf, 0xfa, 0xed, 0xfe],
  [0xce, 0xfa, 0xed, 0xfe],
  [0xfe, 0xed, 0xfa, 0xce],
  [0xfe, 0xed, 0xfa, 0xcf],
];

/** The system that a program which is not ELF was made for. */
export function foreignSystemOf(head: Uint8Array): 'macOS' | 'Windows' | undefined {
  if (MACH_O_MAGICS.some((magic) => startsWithBytes(head, magic))) return 'macOS';
  // Java classes share this magic; where they have a version of 45 or more, a universal binary counts its CPUs.
  const isUniversal = startsWithBytes(head, [0xca, 0xfe, 0xba, 0xbe, 0, 0, 0]);
  if (isUniversal && (head[7] ?? 45) < 45) return 'macOS';
  return startsWithBytes(head, [0x4d, 0x5a]) && head.includes(0) ? 'Windows' : undefined;
}
