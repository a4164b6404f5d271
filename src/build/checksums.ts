export const CHECKSUMS_FILE = 'SHA256SUMS';
export const CHECKSUMS_SIGNATURE_FILE = `${CHECKSUMS_FILE}.asc`;

/** As `sha256sum` writes it, so that `sha256sum -c` checks the packages. */
export function writeChecksums(digests: ReadonlyMap<string, string>): string {
  return Array.from(digests, ([fileName, digest]) => `${digest}  ${fileName}\n`).join('');
}
