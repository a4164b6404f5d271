import Stack from '@mui/material/Stack';
import Tab from '@mui/material/Tab';
import Tabs from '@mui/material/Tabs';
import { memo } from 'react';
import { isTickable } from '../../../../dsm/wizard/fields';
import { pathOf, valueAt } from '../../../../dsm/wizard/paths';
import { useView, type FieldTab } from '../view';
import { ChoicesTab } from './ChoicesTab';
import {
  BasicsTab,
  ChecksTab,
  CodeTab,
  propertiesOf,
  PropertyGroup,
  type TabProps,
} from './FieldTabs';

const TITLES: Record<FieldTab, string> = {
  basics: 'Basics',
  choices: 'Choices',
  checks: 'Checks',
  code: 'Code',
  messages: 'Messages',
  look: 'Look',
  list: 'List',
};

function isOffered(tab: FieldTab, { item }: TabProps): boolean {
  if (tab === 'choices' || tab === 'list') return item.type === 'combobox';
  return tab !== 'checks' || !isTickable(item);
}

function isInUse(tab: FieldTab, { item, field }: TabProps): boolean {
  const { fn, ...checks } = field.validator ?? {};
  if (tab === 'code') return Boolean(fn);
  if (tab === 'checks') return Object.keys(checks).length > 0;
  return propertiesOf(item, tab).some(({ path }) => valueAt(field, path) !== undefined);
}

const TABS = {
  minHeight: 34,
  boxShadow: 'inset 0 -1px var(--mui-palette-divider)',
  // They wrap where the editor is narrow, which the sliding indicator cannot follow.
  '& [role=tablist]': { flexWrap: 'wrap' },
  '& .MuiTabs-indicator': { display: 'none' },
  '& .Mui-selected': { boxShadow: 'inset 0 -2px currentColor' },
  '& .MuiTab-root': {
    minHeight: 34,
    minWidth: 0,
    px: 'clamp(6px, 0.85cqw, 10px)',
    py: 0,
    fontSize: 13,
  },
  '& [data-in-use=true]::after': {
    content: '""',
    position: 'absolute',
    top: 8,
    right: 1,
    width: 5,
    height: 5,
    borderRadius: '50%',
    bgcolor: 'primary.main',
  },
};

type BarProps = { tab: FieldTab } & Partial<Record<FieldTab, boolean>>;

/** Each offered tab is a prop that says whether anything in it is set. Tabs measure the page when drawn. */
const TabBar = memo(function TabBar({ tab, ...offered }: BarProps) {
  return (
    <Tabs
      aria-label="Settings of the field"

      value={tab}
      onChange={(_event, chosen: FieldTab) => useView.setState({ tab: chosen })}
      sx={TABS}
    >
      {Object.entries(offered).map(([name, inUse]) => (
        <Tab key={name} value={name} label={TITLES[name as FieldTab]} data-in-use={inUse} />
      ))}
    </Tabs>
  );
});

function Body({ tab, ...props }: TabProps & { tab: FieldTab }) {
  if (tab === 'basics') return <BasicsTab {...props} />;
  if (tab === 'choices') return <ChoicesTab path={pathOf(props.at)} field={props.field} />;
  if (tab === 'checks') return <ChecksTab {...props} />;
  if (tab === 'code') return <CodeTab {...props} />;
  return <PropertyGroup {...props} group={tab} />;
}

export function FieldForm(props: TabProps) {
  const wanted = useView((view) => view.tab);
  const offered = (Object.keys(TITLES) as FieldTab[]).filter((name) => isOffered(name, props));
  const tab = offered.includes(wanted) ? wanted : 'basics';
  return (
    <>
      <TabBar
        tab={tab}
        {...Object.fromEntries(offered.map((name) => [name, isInUse(name, props)]))}
      />
      <Stack role="tabpanel" aria-label={TITLES[tab]} key={tab} sx={{ gap: 2, pt: 2 }}>
        <Body {...props} tab={tab} />
      </Stack>
    </>
  );
}
