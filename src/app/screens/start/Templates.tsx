import ButtonBase from '@mui/material/ButtonBase';
import Typography from '@mui/material/Typography';
import { useState } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { TEMPLATES } from '../../../project/templates';
import type { Template } from '../../../project/templates/template';
import { blankProject } from '../../../project/new-project';
import { runJob } from '../../store/jobs';
import { createProject } from '../../store/session';
import { ConfirmDialog } from '../../ui/ConfirmDialog';
import { TextInput } from '../../ui/inputs';
import { CARD, CardGrid } from './CardGrid';

function NameDialog({ template, onClose }: { template: Template; onClose: () => void }) {
  const { control, handleSubmit } = useForm({ defaultValues: { name: '' } });
  const create = ({ name }: { name: string }) =>
    runJob('Creating the project', () =>
      createProject(template.apply(blankProject({ name, now: new Date() }))),
    );
  return (
    <ConfirmDialog
      title={template.title}
      action="Create"
      onConfirm={handleSubmit(create)}
      onClose={onClose}
    >
      <Controller
        control={control}
        name="name"
        rules={{ validate: (name) => name.trim() !== '' || 'Give your package a name.' }}
        render={({ field: { value, onChange }, fieldState: { error } }) => (
          <TextInput
            {...{ value, onChange }}
            label="Name"
            help="You can change it later."
            autoFocus
            problem={error?.message ? { severity: 'error', message: error.message } : undefined}
          />
        )}
      />
    </ConfirmDialog>
  );
}

export default function Templates() {
  const [chosen, setChosen] = useState<Template>();
  return (
    <>
      <CardGrid title="Or start from a template">
        {TEMPLATES.map((template) => (
          <li key={template.id}>
            <ButtonBase
              onClick={() => setChosen(template)}
              sx={{
                ...CARD,
                width: '100%',
                p: 2,
                flexDirection: 'column',
                alignItems: 'start',
                justifyContent: 'start',
                textAlign: 'left',
              }}
            >
              <Typography component="span" sx={{ fontWeight: 600 }}>
                {template.title}
              </Typography>
              <Typography component="span" variant="body2" sx={{ color: 'text.secondary' }}>
                {template.summary}
              </Typography>
            </ButtonBase>
          </li>
        ))}
      </CardGrid>
      {chosen && <NameDialog template={chosen} onClose={() => setChosen(undefined)} />}
    </>
  );
}
