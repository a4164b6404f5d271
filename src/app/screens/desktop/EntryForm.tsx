import { isInside } from '../../../base/paths';
import { asObject } from '../../../dsm/json-object';
import { appIdOf, uiFolder, WINDOW_IF_POSSIBLE } from '../../../project/desktop/desktop';
import { pruned } from '../../../project/conf/settings';
import { displayNameOf } from '../../../project/project';
import type { MenuEntry } from '../../../project/schema/desktop';
import { useRequestedField } from '../../shell/routes';
import { useDocument } from '../../store/project-store';
import { JsonInput } from '../../ui/conf/JsonInput';
import { Item, More, Part } from '../../ui/conf/parts';
import { FieldRow } from '../../ui/Field';
import { ListInput, SelectInput, SwitchInput, TextInput } from '../../ui/inputs';
import { PayloadPathInput } from '../../ui/PayloadPathInput';
import { Destination } from './Destination';
import { editDesktop } from './edits';
import { changeEntry, editEntry } from './entry-edits';
import { TitleInput } from './TitleInput';

const WINDOWS = [
  { value: 'url', label: 'A new browser tab' },
  { value: WINDOW_IF_POSSIBLE, label: 'A window on DSM 6, a tab on DSM 7' },
  { value: 'legacy', label: 'A DSM window' },
];
const GRANTS = [
  { value: '', label: 'Not offered' },
  { value: 'local', label: 'Local users' },
  { value: 'all', label: 'All users' },
];
const FOLDED_FIELD = /\.(id|icon|type|grantPrivilege|preloadTexts|extra)$/;

export function EntryForm({ entry, index }: { entry: MenuEntry; index: number }) {
  const document = useDocument((whole) => whole);
  const [folder, field] = [uiFolder(document.desktop), `desktop.entries.${index}`];
  const requested = useRequestedField() ?? '';
  const frame = (key: keyof MenuEntry) => ({ dsmKey: key, field: `${field}.${key}` });
  const text = (key: 'id' | 'icon' | 'type' | 'grantPrivilege') => ({
    ...frame(key),
    value: entry[key] ?? '',
    onChange: (value: string) => editEntry(index, { [key]: value.trim() }),
  });
  const flag = (key: 'allUsers' | 'advanceGrantPrivilege' | 'allowMultiInstance' | 'hidden') => ({
    ...frame(key),
    value: entry[key] ?? false,
    onChange: (value: boolean) => editEntry(index, { [key]: value }),
  });
  const remove = () =>
    editDesktop('remove a menu entry', ({ entries }) => entries?.splice(index, 1));

  return (
    <Item label={`Entry ${index + 1}`} field={field} onRemove={remove}>
      <FieldRow minWidth={170}>
        <TitleInput
          label="Title"
          {...frame('title')}
          placeholder={displayNameOf(document)}
          newKey="app:title"
          value={entry.title ?? ''}
          set={(desktop, title) => changeEntry(desktop, index, { title })}
        />
        <TitleInput
          label="Tooltip"
          {...frame('desc')}
          newKey="app:desc"
          value={entry.desc ?? ''}
          set={(desktop, desc) => changeEntry(desktop, index, { desc })}
        />
      </FieldRow>
      <Destination {...{ entry, index }} />
      <SwitchInput
        label="Show it to every user"
        help="Otherwise only administrators see the icon. It protects nothing."
        {...flag('allUsers')}
      />
      <More reveal={requested.startsWith(`${field}.`) && FOLDED_FIELD.test(requested)}>
        <TextInput
          label="App ID"
          monospace
          placeholder={appIdOf(document, {}, index)}
          help="Unique in all of DSM."
          {...text('id')}
          dsmKey={undefined}
        />
        <PayloadPathInput
          label="Icon"
          placeholder="The package's icon, in all seven sizes"
          help="An image in the UI folder. {0} stands for its size."
          offers={({ path }) => isInside(path, folder) && path.endsWith('.png')}
          spell={(path) =>
            path.slice(folder.length + 1).replace(/(?<!\d)(16|24|32|48|64|72|256)\.png$/, '{0}.png')
          }
          {...text('icon')}
        />
        {entry.script ? (
          <>
            <SwitchInput label="Allow several windows" {...flag('allowMultiInstance')} />
            <SwitchInput label="Keep it out of the main menu" {...flag('hidden')} />
          </>
        ) : (
          <SelectInput
            label="Opens in"
            choices={WINDOWS}
            help="A DSM window cannot show another port, and is reported not to work from DSM 7.2."
            {...text('type')}
            value={entry.type ?? 'url'}
          />
        )}
        <SelectInput
          label="Permission for each user"
          choices={GRANTS}
          help="Said to list the app under Application Privileges."
          {...text('grantPrivilege')}
        />
        <SwitchInput label="Advanced permissions" {...flag('advanceGrantPrivilege')} />
        <ListInput
          label="Strings to load while the app is closed"
          reach="DSM 7"
          help="Those in the notification section always are."
          {...frame('preloadTexts')}
          suggestions={Object.keys(document.desktop?.strings ?? {})}
          value={entry.preloadTexts ?? []}
          onChange={(keys) =>
            editEntry(index, { preloadTexts: keys.length > 0 ? [...keys] : undefined })
          }
        />
        <Part label="Other keys" field={`${field}.extra`} help="Written as they are.">
          <JsonInput
            label={`Other keys of entry ${index + 1}`}
            objectOnly
            value={entry.extra ?? {}}
            onChange={(extra) => editEntry(index, { extra: pruned(asObject(extra)) })}
          />
        </Part>
      </More>
    </Item>
  );
}
