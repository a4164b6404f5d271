import {
  closestCenter,
  DndContext,
  PointerSensor,
  pointerWithin,
  useSensor,
  useSensors,
  type Active,
  type CollisionDetection,
  type DragEndEvent,
  type UniqueIdentifier,
} from '@dnd-kit/core';
import {
  SortableContext,
  useSortable,
  verticalListSortingStrategy,
  type SortingStrategy,
} from '@dnd-kit/sortable';
import { CSS } from '@dnd-kit/utilities';
import { useMemo, type ReactNode } from 'react';
import { isVueStep } from '../../../../dsm/wizard/fields';
import { pathOf, valueAt, type Position } from '../../../../dsm/wizard/paths';
import { countUnder, move, shownSteps } from '../edits';

// Far enough that a click on a step's tab is not a drag.
const ACTIVATION = { activationConstraint: { distance: 5 } };

export const idOf = (at: Position) => at.join('.');
export const positionFrom = (id: UniqueIdentifier): Position => String(id).split('.').map(Number);
const parentId = (at: Position) => idOf(at.slice(0, -1));

/** An item can go to another step, and a field to another item of its type. */
export function canMoveInto(from: Position, parent: Position): boolean {
  if (parent.length !== from.length - 1 || idOf(parent) === parentId(from)) return false;
  const steps = shownSteps();
  const typeAt = (at: Position) => valueAt(steps, [...pathOf(at), 'type']);
  return parent.length === 1
    ? !isVueStep(steps[parent[0] ?? 0] ?? {})
    : typeAt(parent) === typeAt(from.slice(0, 2));
}

const findTarget: CollisionDetection = (drag) => {
  const from = positionFrom(drag.active.id);
  const among = (accepts: (at: Position) => boolean) => ({
    ...drag,
    droppableContainers: drag.droppableContainers.filter(({ id }) => accepts(positionFrom(id))),
  });
  const siblings = among((at) => at.length === from.length && parentId(at) === parentId(from));
  const under = [
    ...pointerWithin(among((at) => canMoveInto(from, at))),
    ...pointerWithin(siblings),
  ];
  return under.length > 0 ? under : closestCenter(siblings);
};

function drop({ active, over }: DragEndEvent): void {
  if (!over || over.id === active.id) return;
  const [from, to] = [positionFrom(active.id), positionFrom(over.id)];
  move(from, to.length === from.length ? to : [...to, countUnder(to)]);
}

/** Dragging by pointer. The keyboard moves things at once, from their handles and menus. */
export function DragArea({ children }: { children: ReactNode }) {
  const sensors = useSensors(useSensor(PointerSensor, ACTIVATION));
  return (
    <DndContext sensors={sensors} collisionDetection={findTarget} onDragEnd={drop}>
      {children}
    </DndContext>
  );
}

interface ListProps {
  parent: Position;
  count: number;
  strategy?: SortingStrategy;
  children: ReactNode;
}

export function SortedList({
  parent,
  count,
  strategy = verticalListSortingStrategy,
  children,
}: ListProps) {
  const prefix = idOf([...parent, 0]).slice(0, -1);
  const items = useMemo(
    () => Array.from({ length: count }, (_, index) => `${prefix}${index}`),
    [prefix, count],
  );
  return <SortableContext {...{ items, strategy }}>{children}</SortableContext>;
}

const isDeeper = (active: Active | null, id: string) =>
  active !== null && positionFrom(active.id).length > positionFrom(id).length;

export function useSorted(id: string) {
  // Ids are positions, so after a drop each element already holds its new content.
  const sortable = useSortable({ id, animateLayoutChanges: () => false });
  const { setNodeRef, listeners, transform, transition, active, isDragging, isOver } = sortable;
  const style = {
    transform: CSS.Translate.toString(transform),
    transition: active ? transition : undefined,
    ...(isDragging && { position: 'relative' as const, zIndex: 2, opacity: 0.8 }),
    ...(isOver &&
      isDeeper(active, id) && { outline: '2px dashed var(--mui-palette-primary-main)' }),
  };
  return { box: { ref: setNodeRef, style }, listeners };
}
