import AddRounded from '@mui/icons-material/AddRounded';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Chip from '@mui/material/Chip';
import ListItemButton from '@mui/material/ListItemButton';
import Paper from '@mui/material/Paper';
import Typography from '@mui/material/Typography';
import { useState } from 'react';
import { EXECUTABLE_MODE } from '../../../base/entry';
import { parentOf } from '../../../base/paths';
import { SCRIPTS_FOLDER, withFiles, withText } from '../../../project/project';
import { useRequestedField } from '../../shell/routes';
import { usePreviewPlan } from '../../store/preview';
import { editProject, useProject } from '../../store/project-store';
import { ScreenLayout } from '../../ui/ScreenLayout';
import { TargetPicker } from '../../ui/TargetPicker';
import { scriptsOf, type ScriptItem } from './script-list';
import { ScriptEditor } from './ScriptEditor';
import { ScriptNameDialog } from './ScriptNameDialog';

function addFile(name: string): void {
  const text = '#!/bin/sh\n';
  editProject(`add ${name}`, (project) =>
    withText(project, `${SCRIPTS_FOLDER}/${name}`, text, EXECUTABLE_MODE),
  );
}

function renameFile({ path }: ScriptItem, name: string): void {
  editProject('rename a script', (project) =>
    withFiles(project, [
      [path, undefined],
      [`${parentOf(path)}/${name}`, project.files.get(path)],
    ]),
  );
}

export default function ScriptsScreen() {
  const scripts = scriptsOf(useProject(), usePreviewPlan());
  const requested = useRequestedField()?.slice(SCRIPTS_FOLDER.length + 1);
  const [choice, setChoice] = useState({ name: requested, requested });
  if (choice.requested !== requested) setChoice({ name: requested, requested });
  const [naming, setNaming] = useState<'new' | 'rename'>();
  const chosen = scripts.find(({ name }) => name === choice.name) ?? scripts[0];
  if (!chosen) return null;

  return (
    <ScreenLayout
      title="Scripts"
      intro="DSM runs these as it installs, starts and removes your package. The defaults work as they are."
      actions={<TargetPicker withCpu={false} />}
    >
      <Box
        sx={{
          display: 'grid',
          gap: 2,
          alignItems: 'start',
          gridTemplateColumns: { xs: 'minmax(0, 1fr)', sm: '230px minmax(0, 1fr)' },
        }}
      >
        <Paper
          variant="outlined"
          role="group"
          aria-label="Scripts"
          sx={{ p: 1, borderRadius: 1.5 }}
        >
          {scripts.map(({ name, lifecycle, origin }) => (
            <ListItemButton
              key={name}
              selected={name === chosen.name}
              aria-current={name === chosen.name}
              onClick={() => setChoice({ name, requested })}
              sx={{ borderRadius: 1, px: 1.25, py: 0.75, gap: 1 }}
            >
              <Box sx={{ flex: 1, minWidth: 0 }}>
                <Typography noWrap variant="body2" sx={{ fontWeight: 560 }}>
                  {lifecycle?.title ?? name}
                </Typography>
                <Box component="code" sx={{ fontSize: 11.5, color: 'text.secondary' }}>
                  {lifecycle && name}
                </Box>
              </Box>
              {origin === 'authored' && <Chip label="Yours" color="primary" variant="outlined" />}
            </ListItemButton>
          ))}
          <Button
            fullWidth
            startIcon={<AddRounded />}
            onClick={() => setNaming('new')}
            sx={{ mt: 0.5 }}
          >
            Add a file
          </Button>
        </Paper>
        <ScriptEditor script={chosen} onRename={() => setNaming('rename')} />
      </Box>
      {naming && (
        <ScriptNameDialog
          title={naming === 'new' ? 'Add a file beside the scripts' : `Rename ${chosen.name}`}
          initial={naming === 'new' ? '' : chosen.name}
          taken={scripts.map(({ name }) => name)}
          onClose={() => setNaming(undefined)}
          onName={(name) => {
            if (naming === 'new') addFile(name);
            else renameFile(chosen, name);
            setChoice({ name, requested });
            setNaming(undefined);
          }}
        />
      )}
    </ScreenLayout>
  );
}
