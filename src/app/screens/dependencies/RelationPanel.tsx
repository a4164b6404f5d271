import EditOutlined from '@mui/icons-material/EditOutlined';
import Box from '@mui/material/Box';
import Chip from '@mui/material/Chip';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useState } from 'react';
import {
  relationsOf,
  withRelations,
  type Relation,
  type RelationKind,
} from '../../../project/conf/relations';
import { useFieldProblem } from '../../store/findings';
import { editProject, useDocument } from '../../store/project-store';
import { AddButton, Hint, RemoveButton } from '../../ui/conf/parts';
import { ProblemLine } from '../../ui/Field';
import { IconAction } from '../../ui/IconAction';
import { Panel } from '../../ui/Panel';
import { describeRelation } from './relation-draft';
import { RelationDialog } from './RelationDialog';

export interface RelationList {
  kind: RelationKind;
  title: string;
  /** Completes "Add …". */
  noun: string;
  help: string;
}

export function RelationPanel({ kind, title, noun, help }: RelationList) {
  const relations = relationsOf(
    useDocument((whole) => whole),
    kind,
  );
  /** The entry in the dialog; one past the end for a new one. */
  const [edited, setEdited] = useState<number>();
  const save = (label: string, changed: Relation[]) =>
    editProject(label, (project) => withRelations(project, kind, changed));

  const problem = useFieldProblem(`info.${kind.key}`);
  const rows = relations.map((relation, index) => {
    const { name, majors, ignored } = relation;
    const message = `DSM ignores this, because conf/${kind.file} takes the place of INFO's list.`;
    const apply = () => setEdited(index);
    return (
      <Stack
        key={index}
        component="li"
        direction="row"
        sx={{ py: 1, gap: 0.5, alignItems: 'center', borderTop: 1, borderColor: 'divider' }}
      >
        <Box sx={{ flex: 1, minWidth: 0, overflowWrap: 'anywhere' }}>
          <Typography variant="body2" sx={{ fontWeight: 580, fontVariantLigatures: 'none' }}>
            {name}
          </Typography>
          <Hint>{describeRelation(relation)}</Hint>
          {ignored && (
            <ProblemLine
              problem={{ severity: 'warning', message, fix: { label: 'Add it there', apply } }}
            />
          )}
        </Box>
        <Chip label={`DSM ${majors.join(' and ')}`} sx={{ mr: 0.5 }} />
        <IconAction label={`Edit ${name}`} Icon={EditOutlined} onClick={() => setEdited(index)} />
        <RemoveButton
          what={name}
          onClick={() => save(`remove ${name}`, relations.toSpliced(index, 1))}
        />
      </Stack>
    );
  });

  return (
    <div data-field={`info.${kind.key}`}>
      <Panel
        title={title}
        help={problem ? <ProblemLine problem={problem} /> : help}
        actions={<AddButton label="Add package" onClick={() => setEdited(relations.length)} />}
      >
        {rows.length > 0 && (
          <Box component="ul" sx={{ m: 0, mb: -1.5, p: 0, listStyle: 'none' }}>
            {rows}
          </Box>
        )}
      </Panel>
      {edited !== undefined && (
        <RelationDialog
          title={`${edited < relations.length ? 'Edit' : 'Add'} ${noun}`}
          kind={kind}
          relation={relations[edited]}
          others={relations.toSpliced(edited, 1)}
          onSave={(relation) =>
            save(`set ${relation.name}`, relations.toSpliced(edited, 1, relation))
          }
          onClose={() => setEdited(undefined)}
        />
      )}
    </div>
  );
}
