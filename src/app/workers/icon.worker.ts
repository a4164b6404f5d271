import { expose } from 'comlink';
import { BlobStore, type Blobs } from '../../base/blob-store';
import { renderIcons } from '../../plan/artwork';
import type { Project } from '../../project/project';

const api = {
  render: (project: Project, blobs: Blobs) => renderIcons(project, new BlobStore(blobs)),
};

export type IconApi = typeof api;
expose(api);
