import DragIndicatorRounded from '@mui/icons-material/DragIndicatorRounded';
import ErrorRounded from '@mui/icons-material/ErrorRounded';
import Box from '@mui/material/Box';
import ButtonBase from '@mui/material/ButtonBase';
import Stack from '@mui/material/Stack';
import { memo, type KeyboardEvent } from 'react';
import type { Position } from '../../../../dsm/wizard/paths';
import { ActionMenu, type MenuAction } from '../ActionMenu';
import { countUnder, duplicate, move, nounOf, remove } from '../edits';
import { select } from '../view';
import type { Offer } from './catalogue';
import { canMoveInto, idOf, positionFrom, type useSorted } from './sorting';

const focusSoon = (id: string) => requestAnimationFrame(() => document.getElementById(id)?.focus());
export const openerId = (at: Position) => `wizard-open-${idOf(at)}`;
const handleId = (at: Position) => `wizard-move-${idOf(at)}`;

function neighbour(at: Position, distance: number): Position | undefined {
  const index = (at.at(-1) ?? 0) + distance;
  return index >= 0 && index < countUnder(at.slice(0, -1)) ? at.with(-1, index) : undefined;
}

export function actionsFor(at: Position): MenuAction[] {
  const moving = (label: string, to: Position | undefined): MenuAction => ({
    label,
    disabled: !to,
    run() {
      if (!to) return;
      move(at, to);
      focusSoon(openerId(to));
    },
  });
  const above = at.slice(0, -2);
  const homes = Array.from({ length: countUnder(above) }, (_, index) => [...above, index]);
  return [
    { label: 'Duplicate', run: () => duplicate(at) },
    moving(at.length === 1 ? 'Move earlier' : 'Move up', neighbour(at, -1)),
    moving(at.length === 1 ? 'Move later' : 'Move down', neighbour(at, 1)),
    ...homes
      .filter((home) => canMoveInto(at, home))
      .map((home) =>
        moving(`Move to ${nounOf(home)} ${(home.at(-1) ?? 0) + 1}`, [...home, countUnder(home)]),
      ),
    {
      label: 'Delete',
      run() {
        const nearest = neighbour(at, -1) ?? (neighbour(at, 1) ? at : at.slice(0, -1));
        remove(at);
        focusSoon(openerId(nearest));
      },
    },
  ];
}

interface Props {
  id: string;
  Icon?: Offer['Icon'];
  title: string;
  /** The keys that it gives to scripts. */
  keys: string;
  isOpen: boolean;
  hasFault: boolean;
  listeners: ReturnType<typeof useSorted>['listeners'];
}

const CUT = { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' };

/** The line that stands for an item or a field: its handle, its name and its menu. */
export const RowHeader = memo(function RowHeader(props: Props) {
  const { id, Icon, title, keys, isOpen, hasFault, listeners } = props;
  const at = positionFrom(id);
  const name = `${nounOf(at)} ${title.slice(0, 60)}`;

  function onKeyDown(event: KeyboardEvent): void {
    const distance = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!distance) return;
    event.preventDefault();
    const to = neighbour(at, distance);
    if (!to) return;
    move(at, to);
    document.getElementById(handleId(to))?.focus();
  }

  return (
    <Stack direction="row" sx={{ alignItems: 'center', pr: 0.75 }}>
      <ButtonBase
        {...listeners}
        id={handleId(at)}
        disableRipple
        aria-label={`Move ${name}`}
        title="Drag, or press the up and down arrow keys"
        onKeyDown={onKeyDown}
        sx={{
          width: 28,
          height: 40,
          borderRadius: 1,
          color: 'text.secondary',
          cursor: 'grab',
          touchAction: 'none',
        }}
      >
        <DragIndicatorRounded sx={{ fontSize: 17, opacity: 0.6 }} />
      </ButtonBase>
      <ButtonBase
        id={openerId(at)}
        disableRipple
        aria-expanded={isOpen}
        onClick={() => select(isOpen ? at.slice(0, -1) : at)}
        sx={{
          flex: 1,
          minWidth: 0,
          height: 40,
          gap: 1,
          pr: 1,
          borderRadius: 1,
          font: 'inherit',
          fontSize: 13.5,
          textAlign: 'left',
        }}
      >
        {Icon && <Icon color="primary" sx={{ fontSize: 18 }} />}
        <Box component="span" sx={{ ...CUT, flex: '1 1 auto', fontWeight: keys ? 560 : 400 }}>
          {title}
        </Box>
        {hasFault && (
          <ErrorRounded color="warning" titleAccess="Has a problem" sx={{ fontSize: 17 }} />
        )}
        <Box
          component="code"
          sx={{ ...CUT, flex: '0 1000 auto', fontSize: 11.5, color: 'text.secondary' }}
        >
          {keys}
        </Box>
      </ButtonBase>
      <ActionMenu label={`Actions for ${name}`} actions={() => actionsFor(at)} />
    </Stack>
  );
});
