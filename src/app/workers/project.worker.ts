import { expose } from 'comlink';
import { Allowance } from '../../archive/limits';
import { withSmallJoined } from '../../archive/small-contents';
import { unpackArchive } from '../../archive/unpack';
import type { Blobs } from '../../base/blob-store';
import type { Entry, FileEntry } from '../../base/entry';
import type { Progress } from '../../base/job';
import { placeReleases, releaseOf, type ReleaseOptions } from '../../project/import/from-releases';
import { openSource } from '../../project/import/open-source';
import type { ProjectDocument } from '../../project/schema/document';
import { spkprojContents } from '../../project/spkproj';
import { SpillingStore } from '../storage/spilling-store';
import { throttled } from './throttled';
import { sendChanges, treeMirror, type ReceiveChanges } from './tree-mirror';

type OnProgress = (progress: Progress) => unknown;
type ShouldUnwrap = ReleaseOptions['shouldUnwrap'];

const mirror = treeMirror();

const api = {
  ...mirror.api,

  /** The project's files go to `receive`; the rest is returned. */
  async open(
    entries: readonly Entry[],
    blobs: Blobs,
    onProgress: OnProgress,
    shouldUnwrap: ShouldUnwrap,
    receive: ReceiveChanges,
  ) {
    const options = { now: new Date(), onProgress: throttled(onProgress), shouldUnwrap };
    const { project, ...opened } = await openSource(entries, new SpillingStore(blobs), options);
    await sendChanges(project.files, receive);
    return { ...opened, document: project.document, blobs };
  },

  async unpack(
    archives: readonly FileEntry[],
    blobs: Blobs,
    onProgress: OnProgress,
    shouldUnwrap: ShouldUnwrap,
    receive: ReceiveChanges,
  ) {
    const context = {
      store: new SpillingStore(blobs),
      allowance: new Allowance(),
      onProgress: throttled(onProgress),
    };
    const releases = [];
    for (const { path, content } of archives)
      releases.push(releaseOf(path, await unpackArchive(content, path, context)));
    const { files, notes } = await placeReleases(releases, context.store, {
      onProgress: context.onProgress,
      shouldUnwrap,
    });
    await sendChanges(files, receive);
    return { notes, blobs };
  },

  async zip(document: ProjectDocument, blobs: Blobs, onProgress: OnProgress) {
    const store = new SpillingStore(blobs);
    const project = { document, files: mirror.tree() };
    const contents = await spkprojContents(project, store, { onProgress: throttled(onProgress) });
    return store.toBlob(await withSmallJoined(contents, store));
  },
};

export type ProjectApi = typeof api;
expose(api);
