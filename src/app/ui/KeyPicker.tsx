import DataObjectRounded from '@mui/icons-material/DataObjectRounded';
import Box from '@mui/material/Box';
import ListItemText from '@mui/material/ListItemText';
import Menu from '@mui/material/Menu';
import MenuItem from '@mui/material/MenuItem';
import { useState } from 'react';
import type { Project } from '../../project/project';
import { wizardKeysOf, type WizardKey } from '../../project/wizards/keys';
import { goTo } from '../shell/routes';
import { useProject } from '../store/project-store';
import { IconAction } from './IconAction';

const knownKeys = new WeakMap<Project, WizardKey[]>();

/** Each key once. Every field of a form may ask, so they are found once for each edit. */
function keysOf(project: Project): WizardKey[] {
  const keys =
    knownKeys.get(project) ??
    wizardKeysOf(project).filter(
      ({ key }, index, all) => all.findIndex((other) => other.key === key) === index,
    );
  knownKeys.set(project, keys);
  return keys;
}

export const useWizardKeys = () => useProject(keysOf);
export const useHasWizardKeys = () => useProject((project) => keysOf(project).length > 0);

interface Props {
  /** The label of the field that it fills. */
  label: string;
  /** Gets `{{key}}`. */
  onPick: (placeholder: string) => void;
  /** Leaves out answers that make no sense here. */
  offers?: (key: WizardKey) => boolean;
}

/** A small button that lists the wizards' answers. It suits a `TextInput`'s adornment. */
export function KeyPicker({ label, onPick, offers = () => true }: Props) {
  const keys = useWizardKeys().filter(offers);
  const [anchor, setAnchor] = useState<HTMLElement>();
  const close = () => setAnchor(undefined);
  return (
    <>
      <IconAction
        label={`Use a wizard answer for ${label}`}
        Icon={DataObjectRounded}
        aria-haspopup="menu"
        onClick={(event) => setAnchor(event.currentTarget)}
        sx={{ p: 0.25 }}
      />
      {anchor && (
        <Menu open anchorEl={anchor} onClose={close}>
          {keys.map(({ key, label: question }) => (
            <MenuItem
              key={key}
              dense
              onClick={() => {
                close();
                onPick(`{{${key}}}`);
              }}
              sx={{ gap: 3, maxWidth: 480 }}
            >
              <ListItemText primary={question} slotProps={{ primary: { noWrap: true } }} />
              <Box component="code" sx={{ color: 'text.secondary' }}>
                {key}
              </Box>
            </MenuItem>
          ))}
          <MenuItem dense onClick={() => goTo('wizards')} sx={{ color: 'primary.main' }}>
            Ask a new question in the wizard
          </MenuItem>
        </Menu>
      )}
    </>
  );
}
