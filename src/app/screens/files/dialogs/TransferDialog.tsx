import { useMemo } from 'react';
import { InputError } from '../../../../base/errors';
import { isInside, parentOf } from '../../../../base/paths';
import { plural } from '../../../../base/text';
import { layerLabel, payloadPath } from '../../../../project/layers';
import { nameProblem, splitPayloadPath } from '../../../../project/payload-paths';
import { SelectInput, SuggestInput } from '../../../ui/inputs';
import { transfer } from '../edits';
import type { PayloadIndex } from '../payload-index';
import { EditDialog } from './EditDialog';

interface Props {
  verb: 'move' | 'copy';
  paths: readonly string[];
  index: PayloadIndex;
}

export function TransferDialog({ verb, paths, index }: Props) {
  const { layer, inside } = splitPayloadPath(paths[0] ?? '');
  const action = verb === 'move' ? 'Move' : 'Copy';
  const folders = useMemo(() => [...index.folders.keys()].sort(), [index]);
  const foldersIn = (name: string) =>
    folders
      .filter((path) => isInside(path, payloadPath(name)))
      .map((path) => splitPayloadPath(path).inside);

  function submit(draft: { layer: string; folder: string }) {
    const folder = draft.folder.trim().replace(/^\/|\/$/g, '');
    const problem = folder && nameProblem(folder);
    if (problem) throw new InputError(problem);
    transfer(verb, paths, payloadPath(draft.layer, folder));
  }
  return (
    <EditDialog
      title={`${action} ${plural(paths.length, 'item')}`}
      action={action}
      initial={{ layer, folder: parentOf(inside) }}
      onSubmit={submit}
    >
      {(bind, draft) => (
        <>
          <SelectInput
            {...bind('layer')}
            label="To the tree"
            choices={index.layers.map(({ name }) => ({ value: name, label: layerLabel(name) }))}
          />
          <SuggestInput
            {...bind('folder')}
            label="Into the folder"
            placeholder="The top of the tree"
            help="A folder that is not there yet is made."
            suggestions={foldersIn(draft.layer)}
          />
        </>
      )}
    </EditDialog>
  );
}
