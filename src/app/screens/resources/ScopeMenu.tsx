import ExpandMoreRounded from '@mui/icons-material/ExpandMoreRounded';
import Button from '@mui/material/Button';
import Chip from '@mui/material/Chip';
import Menu from '@mui/material/Menu';
import MenuItem from '@mui/material/MenuItem';
import { useState } from 'react';
import { workerReaches } from '../../../dsm/conf/resource';
import { DSM_MAJORS } from '../../../dsm/target';
import { confField, SCOPES, settingsIn, type Scope } from '../../../project/conf/settings';
import { majorsReached, withWorkerMoved } from '../../../project/conf/workers';
import { goTo } from '../../shell/routes';
import { editProject, useDocument } from '../../store/project-store';

const MOVES: { label: string; to: readonly Scope[] }[] = [
  { label: 'DSM 6 and 7', to: ['shared'] },
  { label: 'DSM 6 only', to: [6] },
  { label: 'DSM 7 only', to: [7] },
  { label: 'Both, each with its own settings', to: DSM_MAJORS },
];

/** Says which DSM versions get a worker, and changes that. */
export function ScopeMenu({ id, scope, title }: { id: string; scope: Scope; title: string }) {
  const document = useDocument((whole) => whole);
  const [anchor, setAnchor] = useState<HTMLElement>();
  const reach = `DSM ${majorsReached(document, scope, id).join(' and ') || 'none'}`;
  if (!DSM_MAJORS.every((dsm) => workerReaches(id, dsm))) return <Chip label={reach} />;
  const taken = SCOPES.filter(
    (other) => other !== scope && settingsIn(document, other).resource?.[id] !== undefined,
  );

  function move(to: readonly Scope[]): void {
    setAnchor(undefined);
    editProject(`change who gets ${title}`, (project) => withWorkerMoved(project, id, scope, to));
    goTo('resources', confField(to[0] ?? scope, 'resource', [id]));
  }

  return (
    <>
      <Button
        size="small"
        color="inherit"
        aria-haspopup="menu"
        endIcon={<ExpandMoreRounded />}
        onClick={(event) => setAnchor(event.currentTarget)}
      >
        {reach}
      </Button>
      <Menu open={Boolean(anchor)} anchorEl={anchor} onClose={() => setAnchor(undefined)}>
        {MOVES.map(({ label, to }) => (
          <MenuItem
            key={label}
            dense
            selected={to.length === 1 && to[0] === scope}
            disabled={taken.some((other) => to.includes(other) || to.includes('shared'))}
            onClick={() => move(to)}
          >
            {label}
          </MenuItem>
        ))}
      </Menu>
    </>
  );
}
