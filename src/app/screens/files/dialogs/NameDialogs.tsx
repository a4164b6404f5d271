import type { FocusEvent } from 'react';
import { file, FOLDER, type TreeNode } from '../../../../base/entry';
import { baseName, joinPath, parentOf } from '../../../../base/paths';
import { createNode, renameFiles, setLinkTarget } from '../../../../project/file-edits';
import { layerLabel, payloadPath } from '../../../../project/layers';
import { splitPayloadPath } from '../../../../project/payload-paths';
import { currentProject, editProject } from '../../../store/project-store';
import { SwitchInput, TextInput } from '../../../ui/inputs';
import type { PayloadIndex } from '../payload-index';
import { reveal, showDialog } from '../view-store';
import { EditDialog } from './EditDialog';

const TARGET_FIELD = {
  label: 'Points to',
  help: 'A path from the link’s own folder, such as ../lib/demo, or a full path on the NAS.',
  monospace: true,
};

export function CreateDialog({ type, folder }: { type: TreeNode['type']; folder: string }) {
  const { layer, inside } = splitPayloadPath(folder);
  function create(draft: { name: string; target: string }) {
    const name = draft.name.trim().replace(/(?<=.)\/$/, '');
    const nodes = {
      file: file(''),
      folder: FOLDER,
      link: { type: 'link', target: draft.target.trim() },
    } as const;
    editProject(`add ${name}`, (project) => createNode(project, folder, name, nodes[type]));
    reveal([joinPath(folder, name)]);
    if (type === 'file') showDialog({ kind: 'edit', path: joinPath(folder, name) });
  }
  return (
    <EditDialog
      title={`New ${type === 'file' ? 'text file' : type}`}
      action="Create"
      initial={{ name: '', target: '' }}
      onSubmit={create}
    >
      {(bind) => (
        <>
          <TextInput
            {...bind('name')}
            label="Name"
            help={`In ${joinPath(layerLabel(layer), inside)}. A name with "/" also makes the folders on its way.`}
            autoFocus
            monospace
          />
          {type === 'link' && <TextInput {...bind('target')} {...TARGET_FIELD} />}
        </>
      )}
    </EditDialog>
  );
}

/** Typing then replaces the name and keeps its extension. */
function selectStem({ target }: FocusEvent): void {
  if (!(target instanceof HTMLInputElement)) return;
  target.setSelectionRange(0, target.value.replace(/(?<=.)\.[^.]*$/, '').length);
}

export function RenameDialog({ path, index }: { path: string; index: PayloadIndex }) {
  const { layer, inside } = splitPayloadPath(path);
  const otherLayers = index.layers
    .map(({ name }) => name)
    .filter((name) => name !== layer && index.find(payloadPath(name, inside)));
  function rename(draft: { name: string; everywhere: boolean }) {
    const name = draft.name.trim();
    const twins = draft.everywhere ? otherLayers.map((other) => payloadPath(other, inside)) : [];
    editProject(`rename ${baseName(path)}`, (project) =>
      renameFiles(project, [path, ...twins], name),
    );
    reveal([joinPath(parentOf(path), name)]);
  }
  return (
    <EditDialog
      title="Rename"
      action="Rename"
      initial={{ name: baseName(path), everywhere: true }}
      onSubmit={rename}
    >
      {(bind) => (
        <>
          <div onFocus={selectStem}>
            <TextInput {...bind('name')} label="Name" autoFocus monospace />
          </div>
          {otherLayers.length > 0 && (
            <SwitchInput
              {...bind('everywhere')}
              label="In every tree"
              help={`There is also a ${inside} in ${otherLayers.map(layerLabel).join('; ')}.`}
            />
          )}
        </>
      )}
    </EditDialog>
  );
}

export function RetargetDialog({ path }: { path: string }) {
  const node = currentProject().files.get(path);
  return (
    <EditDialog
      title="Change the link"
      action="Save"
      initial={{ target: node?.type === 'link' ? node.target : '' }}
      onSubmit={({ target }) =>
        editProject(`change ${baseName(path)}`, (project) =>
          setLinkTarget(project, path, target.trim()),
        )
      }
    >
      {(bind) => <TextInput {...bind('target')} {...TARGET_FIELD} autoFocus />}
    </EditDialog>
  );
}
