import { useState } from 'react';
import { asObject } from '../../../dsm/json-object';
import { BASE_LANGUAGE } from '../../../dsm/desktop/ui-strings';
import { uiFolder } from '../../../project/desktop/desktop';
import { withMenuEntry } from '../../../project/desktop/edits';
import { useRequestedField } from '../../shell/routes';
import { editProject, useDocument } from '../../store/project-store';
import { JsonInput } from '../../ui/conf/JsonInput';
import { AddButton, Part } from '../../ui/conf/parts';
import { ListInput } from '../../ui/inputs';
import { FoldedPanel, Panel } from '../../ui/Panel';
import { PayloadPathInput } from '../../ui/PayloadPathInput';
import { ScreenLayout } from '../../ui/ScreenLayout';
import { TargetPicker } from '../../ui/TargetPicker';
import { editDesktop, useDesktop } from './edits';
import { EntryForm } from './EntryForm';
import { HelpPanel } from './HelpPanel';
import { MenuPreview } from './MenuPreview';
import { PayloadMenu, usePayloadMenu } from './PayloadMenu';
import { StringsPanel } from './StringsPanel';
import { UiFiles } from './UiFiles';

function Entries() {
  const { entries = [] } = useDesktop();
  return (
    <div data-field="desktop.entries">
      <Panel
        title="Main menu"
        help="An icon for DSM's main menu. Package Center's Open button leads there too."
        actions={
          <AddButton
            label="Add an entry"
            onClick={() => editProject('add a menu entry', withMenuEntry)}
          />
        }
      >
        {entries.length > 0 &&
          entries.map((entry, index) => <EntryForm key={index} {...{ entry, index }} />)}
      </Panel>
    </div>
  );
}

function MoreSettings() {
  const { folder = '', keywords = [], extraConfig = {} } = useDesktop();
  const isRequested = /^desktop\.(folder|keywords|extraConfig)/.test(useRequestedField() ?? '');
  return (
    <FoldedPanel title="Folder and search" reveal={isRequested}>
      <PayloadPathInput
        label="UI folder"
        dsmKey="dsmuidir"
        field="desktop.folder"
        placeholder={uiFolder()}
        help="DSM serves this folder of your files. Move your pages there too, if you change it."
        offers={({ type }) => type === 'folder'}
        value={folder}
        onChange={(path) =>
          editDesktop(
            'change the UI folder',
            (desktop) => (desktop.folder = path.trim() || undefined),
            'desktop.folder',
          )
        }
      />
      <ListInput
        label="Search words"
        dsmKey="index.conf"
        field="desktop.keywords"
        help="DSM's search finds the first entry by these."
        suggestions={[]}
        value={keywords}
        onChange={(words) =>
          editDesktop('edit the search words', (desktop) => (desktop.keywords = [...words]))
        }
      />
      <Part
        label="The rest of config"
        field="desktop.extraConfig"
        help="Whatever is no menu entry, such as JavaScript libraries."
      >
        <JsonInput
          label="The rest of config"
          objectOnly
          value={extraConfig}
          onChange={(json) =>
            editDesktop(
              'edit config',
              (desktop) => (desktop.extraConfig = asObject(json)),
              'desktop.extraConfig',
            )
          }
        />
      </Part>
    </FoldedPanel>
  );
}

export default function DesktopScreen() {
  const [document, menu] = [useDocument((whole) => whole), usePayloadMenu()];
  const [language, setLanguage] = useState<string>(BASE_LANGUAGE);
  const previewed = menu ? menu.taken?.project.document : document;
  return (
    <ScreenLayout
      title="Desktop"
      intro="Give your package an icon in DSM's main menu, texts in other languages, and help."
      actions={<TargetPicker withCpu={false} />}
      aside={
        <>
          {previewed && <MenuPreview document={previewed} language={language} />}
          <UiFiles language={language} />
        </>
      }
    >
      {menu ? (
        <PayloadMenu menu={menu} />
      ) : (
        <>
          <Entries />
          <StringsPanel onLanguage={setLanguage} />
          <HelpPanel language={language} />
          <MoreSettings />
        </>
      )}
    </ScreenLayout>
  );
}
