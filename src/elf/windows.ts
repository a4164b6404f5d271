import { startsWithBytes } from '../base/bytes';
import { readBytes, sliceContent, type Content, type ContentReader } from '../base/content';

const HEADER_BYTES = 2048;
const PE_32_PLUS = 0x20b;
const CLR_DIRECTORY = 14;

/** Whether a file that starts like a Windows program is a .NET assembly, which Mono and .NET run on Linux too. */
export async function isDotNetAssembly(content: Content, reader: ContentReader): Promise<boolean> {
  const bytes = await readBytes(sliceContent(content, 0, HEADER_BYTES), reader);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u32 = (offset: number) => (offset + 4 <= bytes.length ? view.getUint32(offset, true) : 0);
  const signature = u32(0x3c);
  if (!startsWithBytes(bytes.subarray(signature), [0x50, 0x45, 0, 0])) return false;
  const optionalHeader = signature + 24;
  const directories = optionalHeader + ((u32(optionalHeader) & 0xffff) === PE_32_PLUS ? 112 : 96);
  return u32(directories + CLR_DIRECTORY * 8) !== 0;
}
