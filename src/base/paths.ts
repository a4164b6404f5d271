/** Bytewise order of the UTF-8 forms: the same on every machine, unlike a locale's order. */
export function comparePaths(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) {
    if (a.charCodeAt(index) === b.charCodeAt(index)) continue;
    return (a.codePointAt(index) ?? 0) - (b.codePointAt(index) ?? 0);
  }
  return a.length - b.length;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

/** The folders above a path, nearest first. */
export function* parentsOf(path: string): Generator<string> {
  for (let parent = parentOf(path); parent; parent = parentOf(parent)) yield parent;
}

export function joinPath(...parts: string[]): string {
  return parts.filter(Boolean).join('/');
}

export function isInside(path: string, folder: string): boolean {
  return path.startsWith(`${folder}/`);
}

/** Why a path cannot name something inside a tree, or undefined when it can. */
export function pathProblem(path: string): string | undefined {
  if (path === '') return 'The name is empty.';
  if (path.includes('\0')) return `${JSON.stringify(path)} holds a NUL character.`;
  const parts = path.split('/');
  if (path.startsWith('/') || parts.includes('..')) return `"${path}" leads outside the package.`;
  if (parts.includes('') || parts.includes('.')) return `"${path}" has an empty or "." part.`;
  return undefined;
}

const DESKTOP_JUNK = /(^|\/)(\._[^/]*|\.DS_Store|Thumbs\.db|desktop\.ini|__MACOSX|@eaDir)(\/|$)/;
const EDITOR_JUNK = /~$|(^|\/)\.[^/]+\.sw[op]$/;

/** What a file manager leaves behind. */
export function isDesktopJunk(path: string): boolean {
  return DESKTOP_JUNK.test(path);
}

/** What a file manager or an editor leaves behind. */
export function isJunk(path: string): boolean {
  return isDesktopJunk(path) || EDITOR_JUNK.test(path);
}

/** A path without its `.`, `..` and empty parts; undefined when it leads out of the top. */
export function resolvePath(path: string): string | undefined {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..' && parts.pop() === undefined) return undefined;
    if (!['', '.', '..'].includes(part)) parts.push(part);
  }
  return parts.join('/');
}
