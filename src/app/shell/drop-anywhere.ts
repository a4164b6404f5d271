import { asLooseFile, withLooseFiles } from '../../project/import/loose-files';
import { payloadPath, SHARED_LAYER } from '../../project/layers';
import { addEntries } from '../screens/files/edits';
import { blobStore } from '../store/blobs';
import { runJob } from '../store/jobs';
import { notify } from '../store/notices';
import { openDropped } from '../store/project-files';
import { currentProject } from '../store/project-store';
import { editWithNewFiles } from '../store/session';
import { entriesOfDropped, type Dropped } from '../ui/dropped';
import { goTo } from './routes';

/** What is dropped on an open project, outside any drop area, goes to the screen that it belongs on. */
export async function takeDropped(dropped: Dropped[]): Promise<void> {
  await runJob('Opening your files', async (control) => {
    const entries = await entriesOfDropped(dropped, control.signal);
    if (entries.some(({ path }) => /^([^/]+\.spk(proj)?|([^/]+\/)?spk\.json)$/i.test(path)))
      return openDropped(entries, control);

    const recognised = await Promise.all(entries.map((entry) => asLooseFile(entry, blobStore)));
    const loose = recognised.filter((file) => file !== undefined);
    const [first] = loose;
    if (first) {
      const names = loose.map(({ name }) => name).join(', ');
      const { notes } = withLooseFiles({ project: currentProject(), notes: [] }, loose);
      await editWithNewFiles(
        `take in ${names}`,
        (project) => withLooseFiles({ project, notes }, loose).project,
      );
      notify(
        `Took in ${names}. Undo brings back what was there.`,
        notes.length > 0 ? 'info' : 'success',
        notes,
      );
      goTo(first.section, first.field);
    }

    const others = entries.filter((_, index) => !recognised[index]);
    if (others.length === 0) return;
    goTo('files');
    void runJob('Adding files', (adding) => addEntries(others, payloadPath(SHARED_LAYER), adding));
  });
}
