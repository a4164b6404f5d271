import { MACHINE } from './header';
import { textUpToNul, type ElfPages, type Fields } from './pages';

const SHT_ARM_ATTRIBUTES = 0x70000003;
const SHT_GNU_ATTRIBUTES = 0x6ffffff5;
const MAX_SECTION_BYTES = 1024 * 1024;
const WHOLE_FILE = 1;

const ARM_TAG = { architecture: 6, fpu: 10, neon: 12 };
const POWER_TAG_FLOAT = 4;
/** By the value of Tag_CPU_arch: v4, v4T, v5T, v5TE, v5TEJ, v6, v6KZ, v6T2, v6K, v7, v6-M, v6S-M, v7E-M. */
const ARM_VERSIONS = [3, 4, 4, 5, 5, 5, 6, 6, 6, 6, 7, 6, 6, 7];
// prettier-ignore
const ARM_FPUS = [undefined, 'VFPv1', 'VFPv2', 'VFPv3', 'VFPv3-D16', 'VFPv4', 'VFPv4-D16', 'FP for ARMv8', 'FPv5/FP-D16 for ARMv8'];

/** What the compiler was allowed to use. A program may still ask the CPU before it does. */
export interface Instructions {
  /** 7 for ARMv7. */
  armVersion?: number;
  /** As `readelf` spells it, such as `VFPv3-D16`; `classic` on PowerPC. */
  fpu?: string;
  neon?: boolean;
}

interface Section {
  name: number;
  type: number;
  offset: number;
  size: number;
}

async function readSections(pages: ElfPages): Promise<{ sections: Section[]; names?: Section }> {
  const is64 = pages.header.bits === 64;
  const header = await pages.fields(0, is64 ? 64 : 52);
  const [rowBytes, count] = [header.u16(is64 ? 58 : 46), header.u16(is64 ? 60 : 48)];
  const rows = await pages.rows(header.word(32, 40), count, rowBytes, is64 ? 64 : 40);
  const sections = rows.map((row) => {
    return { name: row.u32(0), type: row.u32(4), offset: row.word(16, 24), size: row.word(20, 32) };
  });
  return { sections, names: sections[header.u16(is64 ? 62 : 50)] };
}

function contentOf(pages: ElfPages, { offset, size }: Section): Promise<Fields> {
  return pages.fields(offset, Math.min(size, MAX_SECTION_BYTES));
}

/** The numbers that the first vendor gives for the whole file. Tags and numbers are ULEB128. */
function parseAttributes(
  section: Fields,
  holdsText: (tag: number) => boolean,
): Map<number, number> {
  const { bytes } = section;
  const attributes = new Map<number, number>();
  const afterText = (start: number) => bytes.indexOf(0, start) + 1 || bytes.length;
  let at = afterText(5);
  if (at + 5 > bytes.length || bytes[at] !== WHOLE_FILE) return attributes;
  const end = Math.min(at + section.u32(at + 1), bytes.length);

  const nextNumber = () => {
    let value = 0;
    for (let scale = 1; at < end; scale *= 128) {
      const byte = bytes[at++] ?? 0;
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) break;
    }
    return value;
  };
  for (at += 5; at < end;) {
    const tag = nextNumber();
    // Tag 32, compatibility, is the only one with both a number and a text.
    if (!holdsText(tag)) attributes.set(tag, nextNumber());
    if (holdsText(tag) || tag === 32) at = afterText(at);
  }
  return attributes;
}

/** Only 32-bit ARM and PowerPC files record it. */
export async function readInstructions(pages: ElfPages): Promise<Instructions> {
  const isArm = pages.header.machine === MACHINE.arm;
  if (!isArm && pages.header.machine !== MACHINE.powerPc) return {};
  const { sections } = await readSections(pages);
  const section = sections.find(
    ({ type }) => type === (isArm ? SHT_ARM_ATTRIBUTES : SHT_GNU_ATTRIBUTES),
  );
  if (!section) return {};

  const content = await contentOf(pages, section);
  if (!isArm) {
    const float = parseAttributes(content, (tag) => tag % 2 === 1).get(POWER_TAG_FLOAT) ?? 0;
    return float % 2 === 1 ? { fpu: 'classic' } : {};
  }
  const tags = parseAttributes(
    content,
    (tag) => tag === 4 || tag === 5 || (tag > 32 && tag % 2 === 1),
  );
  return {
    armVersion: ARM_VERSIONS[tags.get(ARM_TAG.architecture) ?? 0] ?? 8,
    fpu: ARM_FPUS[tags.get(ARM_TAG.fpu) ?? 0],
    neon: Boolean(tags.get(ARM_TAG.neon)),
  };
}

/** The kernel that a module was built for, such as `4.4.302+ SMP mod_unload`. */
export async function readVermagic(pages: ElfPages): Promise<string | undefined> {
  const { sections, names } = await readSections(pages);
  if (!names) return undefined;
  const nameTable = (await contentOf(pages, names)).bytes;
  const isModinfo = ({ name }: Section) =>
    textUpToNul(nameTable.subarray(name, name + 9)) === '.modinfo';
  const modinfo = sections.find(isModinfo);
  if (!modinfo) return undefined;
  const text = new TextDecoder().decode((await contentOf(pages, modinfo)).bytes);
  return /(?:^|\0)vermagic=([^\0]*)/.exec(text)?.[1]?.trim();
}
