import { createHash } from 'node:crypto';
import { mkdir, open, readdir, rename, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { randomId, type Bytes } from '../../base/bytes';

type Chunks = AsyncIterable<Bytes> | Iterable<Bytes>;

const PARTIAL_NAME = /^\.spk-designer-[0-9a-f]+\.partial$/;
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

/**
 * Where a build's files go. Each is written under a hidden name, and all take their real names
 * together at the end, so an interrupted build leaves earlier packages as they were.
 */
export class OutputFolder {
  private readonly partials = new Map<string, string>();

  private constructor(readonly path: string) {}

  static async open(path: string): Promise<OutputFolder> {
    await mkdir(path, { recursive: true });
    // Only a build that was killed outright leaves these behind.
    for (const name of (await readdir(path)).filter((name) => PARTIAL_NAME.test(name))) {
      const stats = await stat(join(path, name)).catch(() => undefined);
      if (stats && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS) {
        await rm(join(path, name), { force: true });
      }
    }
    return new OutputFolder(path);
  }

  /** Writes a file for `commit` to name, and returns its SHA-256 and size. */
  async add(name: string, chunks: Chunks, signal?: AbortSignal) {
    const partial = join(this.path, `.spk-designer-${randomId()}.partial`);
    this.partials.set(name, partial);
    const hash = createHash('sha256');
    let size = 0;
    const handle = await open(partial, 'wx');
    try {
      for await (const chunk of chunks) {
        signal?.throwIfAborted();
        const written = handle.appendFile(chunk);
        hash.update(chunk);
        size += chunk.length;
        await written;
      }
    } finally {
      await handle.close();
    }
    return { sha256: hash.digest('hex'), size };
  }

  /** Gives the added files their names, and removes those of `obsolete` that none replaces. */
  async commit(obsolete: readonly string[]): Promise<void> {
    for (const name of obsolete) await rm(join(this.path, name), { force: true });
    for (const [name, partial] of this.partials) await rename(partial, join(this.path, name));
    this.partials.clear();
  }

  /** Removes whatever was not committed. */
  async close(): Promise<void> {
    for (const partial of this.partials.values()) await rm(partial, { force: true });
  }
}
