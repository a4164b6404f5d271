import Box from '@mui/material/Box';
import Tab from '@mui/material/Tab';
import Tabs from '@mui/material/Tabs';
import ToggleButton from '@mui/material/ToggleButton';
import ToggleButtonGroup from '@mui/material/ToggleButtonGroup';
import { memo, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { parseWizardName, WIZARD_KINDS } from '../../../dsm/wizard/files';
import { wizardFilesOf } from '../../../project/wizards/keys';
import { useProject } from '../../store/project-store';
import { KIND_TITLES } from '../../ui/wizard/WizardPreview';
import { showWizard, useView, type Mode } from './view';

const MODES: Record<Mode, string> = { design: 'Design', languages: 'Languages', json: 'JSON' };

export const KindTabs = memo(function KindTabs() {
  const kind = useView((view) => view.kind);
  const counts = useProject(
    useShallow(({ document }) =>
      WIZARD_KINDS.map((each) => document.wizards?.[each]?.steps.length),
    ),
  );
  const files = useProject((project) => project.files);
  const written = useMemo(
    () => wizardFilesOf(files).map(({ name }) => parseWizardName(name)?.kind),
    [files],
  );
  return (
    <Tabs
      aria-label="Wizard"
      value={kind}

      sx={{
        minHeight: 42,
        flex: '1 1 auto',
        boxShadow: 'inset 0 -1px var(--mui-palette-divider)',
        '& .MuiTab-root': {
          minHeight: 42,
          minWidth: 0,
          px: 1.25,
          py: 0,
          gap: 0.75,
          flexDirection: 'row',
        },
      }}
    >
      {WIZARD_KINDS.map((each, index) => {
        const badge = written.includes(each) ? 'file' : counts[index];
        const label = (
          <>
            {KIND_TITLES[each]}
            {Boolean(badge) && (
              <Box
                component="span"
                aria-hidden
                sx={{
                  px: 0.75,
                  borderRadius: 2,
                  fontSize: 11,
                  lineHeight: '17px',
                  color: 'text.primary',
                  bgcolor: 'action.selected',
                }}
              >
                {badge}
              </Box>
            )}
          </>
        );
        return <Tab key={each} value={each} label={label} onClick={() => showWizard(each)} />;
      })}
    </Tabs>
  );
});

export const ModeSwitch = memo(function ModeSwitch() {
  const mode = useView((view) => view.mode);
  return (
    <ToggleButtonGroup
      exclusive
      aria-label="View"
      value={mode}
      onChange={(_event, chosen: Mode | null) => chosen && useView.setState({ mode: chosen })}
      sx={{ height: 30, bgcolor: 'background.paper' }}
    >
      {Object.entries(MODES).map(([value, label]) => (
        <ToggleButton key={value} value={value} sx={{ px: 1.25 }}>
          {label}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  );
});
