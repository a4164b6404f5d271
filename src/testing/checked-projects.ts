import { BlobStore } from '../base/blob-store';
import { checkProject } from '../check/check-project';
import { blankProject } from '../project/new-project';
import { withDocument } from '../project/project';
import { nodesFor } from './checks';

/** A faultless project but for these files and whatever `change` does to its document. */
export function projectWith(change = () => undefined, files = {}) {
  const nodes = nodesFor({ 'payload/all/README': 'A demo.\n', ...files });
  return withDocument(blankProject({ name: 'demo', now: new Date(0), files: nodes }), change);
}

export const reportOn = (project, reader = new BlobStore()) => checkProject(project, reader);
