import ListItemIcon from '@mui/material/ListItemIcon';
import ListItemText from '@mui/material/ListItemText';
import Menu from '@mui/material/Menu';
import MenuItem from '@mui/material/MenuItem';
import Typography from '@mui/material/Typography';
import type { Command } from './commands';

interface Props {
  commands: readonly Command[];
  position: { left: number; top: number };
  onClose: () => void;
}

export function CommandMenu({ commands, position, onClose }: Props) {
  return (
    <Menu
      open
      anchorReference="anchorPosition"
      anchorPosition={position}
      onClose={onClose}
      slotProps={{ list: { dense: true, 'aria-label': 'File commands' } }}
    >
      {commands.map(({ label, Icon, key, run }) => (
        <MenuItem
          key={label}
          aria-keyshortcuts={key}
          onClick={() => {
            onClose();
            run();
          }}
        >
          <ListItemIcon>
            <Icon fontSize="small" />
          </ListItemIcon>
          <ListItemText>{label}</ListItemText>
          <Typography aria-hidden variant="body2" sx={{ color: 'text.secondary', ml: 3 }}>
            {key}
          </Typography>
        </MenuItem>
      ))}
    </Menu>
  );
}
