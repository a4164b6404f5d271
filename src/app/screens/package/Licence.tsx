import { formatSize, utf8 } from '../../../base/bytes';
import { InputError } from '../../../base/errors';
import { decodeText, looksBinary } from '../../../base/text';
import { MAX_LICENSE_BYTES } from '../../../dsm/members';
import { LICENSE_PATH, textAt, withFiles, withText } from '../../../project/project';
import { reportError } from '../../store/notices';
import { editProject, useProject } from '../../store/project-store';
import type { Dropped } from '../../ui/dropped';
import { TextInput } from '../../ui/inputs';
import { FoldedPanel } from '../../ui/Panel';
import { PickButton } from '../../ui/PickButton';

function setLicence(text: string): void {
  editProject(
    'change the licence',
    (project) =>
      text
        ? withText(project, LICENSE_PATH, text)
        : withFiles(project, [[LICENSE_PATH, undefined]]),
    { coalesce: LICENSE_PATH },
  );
}

async function loadLicence([picked]: Dropped[]): Promise<void> {
  if (!picked?.file) return;
  const { path, file } = picked;
  if (file.size > MAX_LICENSE_BYTES)
    throw new InputError(`${path} is ${formatSize(file.size)}. DSM wants a licence under 1 MB.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (looksBinary(bytes))
    throw new InputError(`${path} is not plain text, which is all that DSM can show.`);
  setLicence(decodeText(bytes).text);
}

export function Licence({ reveal }: { reveal: boolean }) {
  const text = useProject(({ files }) => textAt(files, LICENSE_PATH)) ?? '';
  return (
    <FoldedPanel
      title="Licence"
      summary={text ? formatSize(utf8(text).length) : 'None'}
      reveal={reveal}
    >
      <TextInput
        label="Licence text"
        field={LICENSE_PATH}
        dsmKey="LICENSE"
        help="Users must accept it before they install. Leave it empty to skip that step."
        rows={6}
        value={text}
        onChange={setLicence}
      />
      <PickButton
        size="small"
        sx={{ alignSelf: 'start' }}
        onPick={(picked) => void loadLicence(picked).catch(reportError)}
      >
        Load from a file
      </PickButton>
    </FoldedPanel>
  );
}
