// Long enough for a browser to have begun any download.
const URL_LIFETIME_MS = 60_000;

export function download(content: Blob | string, fileName: string): void {
  // Browsers rename a download whose type suggests another extension.
  const blob = new Blob([content], { type: 'application/octet-stream' });
  const url = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href: url, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(url), URL_LIFETIME_MS);
}
