import type { Content, ContentReader } from '../base/content';
import type { ElfHeader } from './header';
import { DamagedElf, ElfPages } from './pages';
import { readInstructions, readVermagic, type Instructions } from './sections';
import { readLinking, type Linking } from './segments';

const ET = { relocatable: 1, executable: 2, shared: 3 };
const OTHER_SYSTEMS: Record<number, string> = {
  2: 'NetBSD',
  6: 'Solaris',
  9: 'FreeBSD',
  12: 'OpenBSD',
};

export interface ElfFile extends ElfHeader, Linking, Instructions {
  /** `other` is what nothing runs: object files and core dumps. */
  role: 'program' | 'library' | 'module' | 'other';
  /** Set when the header names a system that is not Linux. */
  system?: string;
  vermagic?: string;
  /** Why only the header could be read; it completes "The file …". */
  damage?: string;
}

async function readTables(pages: ElfPages, type: number): Promise<Partial<ElfFile>> {
  if (type === ET.relocatable) {
    const vermagic = await readVermagic(pages);
    return vermagic === undefined ? {} : { role: 'module', vermagic };
  }
  if (type !== ET.executable && type !== ET.shared) return {};

  const linking = await readLinking(pages);
  // A few libraries, the C library among them, also name a loader so that they can print their version.
  const isProgram =
    type === ET.executable || linking.isPositionIndependent || (linking.loader && !linking.soname);
  // Running a file takes no sections, and packers cut them off.
  const instructions = await readInstructions(pages).catch((error: unknown) => {
    if (error instanceof DamagedElf) return {};
    throw error;
  });
  return { role: isProgram ? 'program' : 'library', ...linking, ...instructions };
}

/** Reads a few pages of a file of any size. A damaged file gives a result that says so. */
export async function readElf(
  content: Content,
  header: ElfHeader,
  reader: ContentReader,
): Promise<ElfFile> {
  const pages = new ElfPages(content, reader, header);
  const start = await pages.fields(0, 18);
  const type = start.u16(16);
  const bare: ElfFile = {
    ...header,
    role: type === ET.executable || type === ET.shared ? 'program' : 'other',
    system: OTHER_SYSTEMS[start.bytes[7] ?? 0],
    libraries: [],
    runPaths: [],
    versions: [],
  };
  try {
    return { ...bare, ...(await readTables(pages, type)) };
  } catch (error) {
    if (error instanceof DamagedElf) return { ...bare, damage: error.message };
    throw error;
  }
}
