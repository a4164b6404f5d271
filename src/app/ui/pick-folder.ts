export const READ_WRITE = { mode: 'readwrite' } as const;

interface FolderPicker {
  showDirectoryPicker(options: typeof READ_WRITE): Promise<FileSystemDirectoryHandle>;
}

/** True in Chromium on a secure page. Elsewhere a folder can only be copied in. */
export function canEditFolders(): boolean {
  return 'showDirectoryPicker' in window;
}

export function pickFolder(): Promise<FileSystemDirectoryHandle> {
  return (window as unknown as FolderPicker).showDirectoryPicker(READ_WRITE);
}
