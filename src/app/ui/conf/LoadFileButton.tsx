import FileOpenOutlined from '@mui/icons-material/FileOpenOutlined';
import { InputError } from '../../../base/errors';
import { decodeText } from '../../../base/text';
import {
  MAX_CONF_BYTES,
  settingInFile,
  textOfConfFile,
  withConfFile,
} from '../../../project/conf/import';
import type { SettingName } from '../../../project/conf/settings';
import { notify, reportError } from '../../store/notices';
import { editProject } from '../../store/project-store';
import type { Dropped } from '../dropped';
import { PickButton } from '../PickButton';

async function load({ path, file }: Dropped, names: readonly SettingName[]): Promise<void> {
  const name = settingInFile(path) ?? (names.length === 1 ? names[0] : undefined);
  if (!file || !name || !names.includes(name)) {
    throw new InputError(
      `${path} does not belong here: this screen reads ${names.join(' and ')} files.`,
    );
  }
  const bytes = new Uint8Array(await file.slice(0, MAX_CONF_BYTES + 1).arrayBuffer());
  const text = textOfConfFile(bytes, path);
  editProject(`load ${path}`, (project) => withConfFile(project, path, text, name));
  notify(`Loaded ${path} in place of what was set. Undo brings that back.`);
  if (decodeText(bytes).encoding === 'windows-1252') {
    const advice = 'If letters look wrong, save it as UTF-8 and load it again.';
    notify(`${path} is not UTF-8, so it was read as Windows-1252. ${advice}`, 'warning');
  }
}

/** Fills a screen's form from a file that the author already has. */
export function LoadFileButton({ names }: { names: readonly SettingName[] }) {
  return (
    <PickButton
      startIcon={<FileOpenOutlined />}
      onPick={([picked]) => picked && void load(picked, names).catch(reportError)}
    >
      Load a file
    </PickButton>
  );
}
