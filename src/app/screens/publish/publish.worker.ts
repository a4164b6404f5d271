import { expose } from 'comlink';
import { measureZipFiles, zipContents } from '../../../archive/zip-writer';
import { BlobStore, type Blobs } from '../../../base/blob-store';
import type { FileEntry } from '../../../base/entry';
import type { Progress } from '../../../base/job';
import { packageSource } from '../../../build/publish/package-source';
import { spkContents, type Spk } from '../../../build/spk';
import { toolkitProject } from '../../../build/toolkit/toolkit-project';
import type { DsmMajor } from '../../../dsm/target';
import type { Project } from '../../../project/project';
import { releaseTime } from '../../../project/release';

interface SourceRequest {
  packages: readonly Spk[];
  blobs: Blobs;
  baseUrl: string;
  publicKeys: string[];
}

async function zipOf(files: readonly FileEntry[], store: BlobStore, time: number): Promise<Blob> {
  const parts = files.map(({ path, mode, content }) => ({ path, mode, contents: [content] }));
  return store.toBlob(zipContents(await measureZipFiles(parts, store), time));
}

const api = {
  async source(
    { packages, blobs, ...options }: SourceRequest,
    onProgress: (progress: Progress) => void,
  ) {
    const store = new BlobStore(blobs);
    const spkFiles = packages.map((spk) => ({
      name: spk.fileName,
      content: store.add(store.toBlob(spkContents(spk))),
    }));
    const { files, feeds, warnings } = await packageSource(spkFiles, store, {
      ...options,
      onProgress,
    });
    const zip = await zipOf(files, store, packages[0]?.time ?? 0);
    return { zip, feeds: feeds.map(({ path }) => path), warnings };
  },

  async toolkit(project: Project, blobs: Blobs, dsm: DsmMajor) {
    const store = new BlobStore(blobs);
    const { name, files } = await toolkitProject(project, store, dsm);
    const inFolder = files.map((file) => ({ ...file, path: `${name}/${file.path}` }));
    return { name, zip: await zipOf(inFolder, store, releaseTime(project.document)) };
  },
};

export type PublishApi = typeof api;
expose(api);
