import Box from '@mui/material/Box';
import Stack from '@mui/material/Stack';
import { memo, useEffect, useRef } from 'react';
import { plainWords } from '../../../../dsm/wizard/html';
import { pathOf, positionOf, type Position } from '../../../../dsm/wizard/paths';
import type { DesignedField, DesignedItem } from '../../../../dsm/wizard/steps';
import { textIn } from '../../../../dsm/wizard/texts';
import { ProblemLine } from '../../../ui/Field';
import { useView } from '../view';
import { iconOf } from './catalogue';
import { useEditor, useProperty } from './editor';
import { FieldForm } from './FieldForm';
import type { TabProps } from './FieldTabs';
import { ItemFooter } from './ItemFooter';
import { PropertyInput } from './PropertyInput';
import { RowHeader } from './RowHeader';
import { idOf, positionFrom, SortedList, useSorted } from './sorting';

const labelOf = (field: DesignedField, language?: string) =>
  plainWords(textIn(field.desc, language));

/** Brings what has opened into view, unless that would take away a preview that is in use below it. */
function useScrolledTo(isOpen: boolean) {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const preview = document.activeElement?.closest('aside');
    const isBelow = preview && getComputedStyle(preview).position !== 'sticky';
    if (isOpen && !isBelow) element.current?.scrollIntoView({ block: 'nearest' });
  }, [isOpen]);
  return element;
}

function keysOf(fields: readonly DesignedField[]): string {
  const [first = '', ...others] = fields.flatMap(({ key }) => key ?? []);
  return others.length > 0 ? `${first} +${others.length}` : first;
}

function FieldRowCard({ isOpen, ...props }: TabProps & { isOpen: boolean }) {
  const { faults, translating, root } = useEditor();
  const { at, field } = props;
  const id = idOf(at);
  const form = useScrolledTo(isOpen);
  const { box, listeners } = useSorted(id);
  return (
    <Box
      {...box}
      sx={{ border: 1, borderColor: 'divider', borderRadius: 1, bgcolor: 'background.paper' }}
    >
      <RowHeader
        {...{ id, isOpen, listeners }}
        title={labelOf(field, translating) || 'No label'}
        keys={field.key ?? ''}
        hasFault={faults.some(({ path }) => idOf(positionOf(path)) === id)}
      />
      {isOpen && (
        <Box ref={form} data-field={`${root}.${pathOf(at).join('.')}`} sx={{ px: 1.5, pb: 1.5 }}>
          <FieldForm {...props} />
        </Box>
      )}
    </Box>
  );
}

function ItemForm({ at, item }: { at: Position; item: DesignedItem }) {
  const chosen = useView(({ selected }) => selected[2]);
  const path = pathOf(at);
  const { problem, field: name } = useProperty(path).frame;
  const type = useProperty([...path, 'type']).frame;
  const fields = item.subitems ?? [];
  const isParagraph = !item.type && fields.length === 0;
  const [only] = fields.length === 1 ? fields : [];
  return (
    <Stack sx={{ gap: 2, px: 1.75, pb: 1.75, pt: 0.5 }}>
      <PropertyInput
        path={[...path, 'desc']}
        label={isParagraph ? 'Text' : 'Text above'}
        kind="text"
        rows={isParagraph ? 3 : 1}
        help={isParagraph ? 'HTML works: <b>, <br>, <code>, <a href="…">.' : undefined}
      />
      {[problem, type.problem].map(
        (found) => found && <ProblemLine key={found.kind} problem={found} />,
      )}
      {only && (
        <div data-field={`${name}.subitems.0`}>
          <FieldForm at={[...at, 0]} item={item} field={only} />
        </div>
      )}
      {fields.length > 1 && (
        <Stack sx={{ gap: 0.75 }}>
          <SortedList parent={at} count={fields.length}>
            {fields.map((field, index) => (
              <FieldRowCard
                key={index}
                at={[...at, index]}
                {...{ item, field }}
                isOpen={index === chosen}
              />
            ))}
          </SortedList>
        </Stack>
      )}
      {!isParagraph && <ItemFooter id={idOf(at)} type={item.type ?? ''} />}
    </Stack>
  );
}

interface Props {
  id: string;
  item: DesignedItem;
  language?: string;
  isOpen: boolean;
  hasFault: boolean;
}

export const ItemCard = memo(function ItemCard({ id, item, language, isOpen, hasFault }: Props) {
  const { box, listeners } = useSorted(id);
  const inner = useScrolledTo(isOpen);
  const fields = item.subitems ?? [];
  const labels = fields.map((field) => labelOf(field, language)).filter(Boolean);
  const title = labels.join(', ') || plainWords(textIn(item.desc, language)) || 'Empty';
  return (
    <Box
      {...box}
      role="listitem"
      sx={{
        border: 1,
        borderRadius: 1.25,
        borderColor: isOpen ? 'primary.main' : 'divider',
        bgcolor: 'background.paper',
        boxShadow: isOpen
          ? '0 0 0 3px rgba(var(--mui-palette-primary-mainChannel) / 0.12)'
          : 'none',
        '&:hover': { borderColor: 'primary.main' },
      }}
    >
      <div ref={inner}>
        <RowHeader
          {...{ id, title, isOpen, hasFault, listeners }}
          Icon={iconOf(item.type)}
          keys={keysOf(fields)}
        />
        {isOpen && <ItemForm at={positionFrom(id)} item={item} />}
      </div>
    </Box>
  );
});
