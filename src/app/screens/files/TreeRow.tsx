import ChevronRightRounded from '@mui/icons-material/ChevronRightRounded';
import FolderRounded from '@mui/icons-material/FolderRounded';
import InsertDriveFileOutlined from '@mui/icons-material/InsertDriveFileOutlined';
import LayersRounded from '@mui/icons-material/LayersRounded';
import LinkRounded from '@mui/icons-material/LinkRounded';
import MemoryRounded from '@mui/icons-material/MemoryRounded';
import TerminalRounded from '@mui/icons-material/TerminalRounded';
import WarningRounded from '@mui/icons-material/WarningRounded';
import { styled } from '@mui/material/styles';
import { memo } from 'react';
import { formatSize } from '../../../base/bytes';
import { formatMode } from '../../../base/entry';
import { plural } from '../../../base/text';
import { cpuLabel } from '../../../dsm/platforms/cpus';
import { layerLabel, parseLayer } from '../../../project/layers';
import { MONOSPACE } from '../../theme';
import type { Row } from './tree-rows';
import type { Program } from './use-programs';

export const ROW_HEIGHT = 32;
const INDENT = 18;
const MAX_INDENTED_LEVELS = 10;

const tint = (colour: string, opacity: number) =>
  `rgba(var(--mui-palette-${colour}-mainChannel) / ${opacity})`;

// One style sheet for all rows: a styled component for each cell would slow scrolling down.
const Line = styled('div')({
  position: 'absolute',
  insetInline: 0,
  height: ROW_HEIGHT,
  display: 'flex',
  alignItems: 'center',
  gap: 6,
  paddingRight: 16,
  fontSize: 13.5,
  whiteSpace: 'nowrap',
  userSelect: 'none',
  cursor: 'default',
  '& svg': { fontSize: 18, flexShrink: 0, color: 'var(--mui-palette-text-secondary)' },
  '&[aria-expanded] > .icon': { color: 'var(--mui-palette-primary-main)' },
  '&[aria-level="1"]': { fontWeight: 620, background: 'var(--mui-palette-background-default)' },
  '&:hover': { background: 'var(--mui-palette-action-hover)' },
  '&[aria-selected=true]': { background: tint('primary', 0.13) },
  '&[data-cut=true]': { fontStyle: 'italic' },
  '&[data-drop=true], [role=tree]:focus-visible &[data-active=true]': {
    outline: '2px solid var(--mui-palette-primary-main)',
    outlineOffset: -2,
  },
  '& .twisty': { display: 'grid', placeItems: 'center', flex: '0 0 24px', height: '100%' },
  '&[aria-expanded=true] .twisty svg': { rotate: '90deg' },
  '& .name, & .remark': { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'pre' },
  '& .remark': { flex: '1 1 0' },
  '& .remark, & .mode, & .size': {
    color: 'var(--mui-palette-text-secondary)',
    fontSize: 12,
    fontWeight: 400,
  },
  '& .badge': {
    padding: '1px 7px',
    borderRadius: 10,
    fontSize: 11.5,
    fontWeight: 560,
    background: tint('primary', 0.12),
  },
  '& .badge[data-flagged=true]': { background: tint('warning', 0.2) },
  '& svg.flag': { color: 'var(--mui-palette-warning-main)', fontSize: 16 },
  '& .mode': { fontFamily: MONOSPACE, '@container (max-width: 400px)': { display: 'none' } },
  '& .size': { flex: '0 0 64px', textAlign: 'right', fontVariantNumeric: 'tabular-nums' },
});

function iconFor({ item, level }: Row, program: Program | undefined) {
  if (level === 1) return parseLayer(item.name)?.cpu ? MemoryRounded : LayersRounded;
  if (item.node.type === 'folder') return FolderRounded;
  if (item.node.type === 'link') return LinkRounded;
  return program ? TerminalRounded : InsertDriveFileOutlined;
}

function remarkOn({ item, level, isOpen }: Row): string {
  if (item.node.type === 'link') return `→ ${item.node.target}`;
  if (!item.children || (isOpen && level > 1 && item.children.length > 0)) return '';
  return item.children.length === 0 ? 'empty' : plural(item.fileCount, 'file');
}

interface Props {
  id: string;
  index: number;
  row: Row;
  program: Program | undefined;
  isFlagged: boolean;
  isSelected: boolean;
  isActive: boolean;
  isCut: boolean;
  isDropTarget: boolean;
}

export const TreeRow = memo(function TreeRow({
  id,
  index,
  row,
  program,
  isFlagged,
  ...state
}: Props) {
  const { item, level } = row;
  const Icon = iconFor(row, program);
  const name = level === 1 ? layerLabel(item.name) : item.name;
  const badge =
    program?.kind === 'program'
      ? cpuLabel(program.cpu)
      : program?.kind === 'foreign' && 'Not for a NAS';
  const warning = isFlagged && (program?.problem ?? 'Holds a program that will not run.');
  const mode = level > 1 && item.node.type !== 'link' && formatMode(item.node.mode);
  const size = (item.node.type === 'file' || item.size > 0) && formatSize(item.size);
  const remark = remarkOn(row);
  return (
    <Line
      id={id}
      role="treeitem"
      aria-level={level}
      aria-posinset={row.position}
      aria-setsize={row.siblingCount}
      aria-expanded={item.children && row.isOpen}
      aria-selected={state.isSelected}
      data-index={index}
      data-path={item.path}
      data-active={state.isActive}
      data-cut={state.isCut}
      data-drop={state.isDropTarget}
      draggable={level > 1}
      style={{
        top: index * ROW_HEIGHT,
        paddingLeft: 6 + Math.min(level - 1, MAX_INDENTED_LEVELS) * INDENT,
      }}
    >
      <span className="twisty">{item.children && <ChevronRightRounded />}</span>
      <Icon className="icon" />
      <span className="name" title={name}>
        {name}
      </span>
      {badge && (
        <span className="badge" data-flagged={isFlagged}>
          {badge}
        </span>
      )}
      {warning && <WarningRounded className="flag" titleAccess={warning} />}
      <span className="remark">{remark}</span>
      <span className="mode">{mode}</span>
      <span className="size">{size}</span>
    </Line>
  );
});
