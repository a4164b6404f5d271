export const BLOCK_BYTES = 512;

export type Field = readonly [offset: number, length: number];

export const FIELDS = {
  name: [0, 100],
  mode: [100, 8],
  uid: [108, 8],
  gid: [116, 8],
  size: [124, 12],
  time: [136, 12],
  checksum: [148, 8],
  type: [156, 1],
  linkTarget: [157, 100],
  magic: [257, 8],
  user: [265, 32],
  group: [297, 32],
  deviceMajor: [329, 8],
  deviceMinor: [337, 8],
  prefix: [345, 155],
} as const satisfies Record<string, Field>;

export const USTAR_MAGIC = 'ustar\x0000';
export const GNU_MAGIC = 'ustar  \0';

export const TYPE_FLAGS = {
  file: '0',
  hardLink: '1',
  link: '2',
  folder: '5',
  longName: 'L',
  longTarget: 'K',
  pax: 'x',
  globalPax: 'g',
} as const;

/** The zero bytes that fill a member's last block. */
export function paddingOf(size: number): number {
  return (BLOCK_BYTES - (size % BLOCK_BYTES)) % BLOCK_BYTES;
}

/** The sum of a header's bytes, with its checksum field counted as spaces. */
export function checksumOf(header: Uint8Array | Int8Array): number {
  const [offset, length] = FIELDS.checksum;
  let sum = length * 0x20;
  for (let index = 0; index < BLOCK_BYTES; index++) sum += header[index] ?? 0;
  for (let index = offset; index < offset + length; index++) sum -= header[index] ?? 0;
  return sum;
}
