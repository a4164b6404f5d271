import MoreHorizRounded from '@mui/icons-material/MoreHorizRounded';
import Menu from '@mui/material/Menu';
import MenuItem from '@mui/material/MenuItem';
import Button from '@mui/material/Button';
import { useState, type MouseEvent } from 'react';
import { IconAction } from '../../ui/IconAction';

export interface MenuAction {
  label: string;
  run: () => void;
  disabled?: boolean;
}

interface Props {
  label: string;
  /** Shows the label on the button, in place of three dots. */
  worded?: boolean;
  /** Called when the menu opens. */
  actions: () => MenuAction[];
}

export function ActionMenu({ label, worded, actions }: Props) {
  const [anchor, setAnchor] = useState<HTMLElement>();
  const opener = {
    'aria-haspopup': 'menu',
    onClick: ({ currentTarget }: MouseEvent<HTMLElement>) => setAnchor(currentTarget),
  } as const;
  return (
    <>
      {worded ? (
        <Button size="small" {...opener}>
          {label}
        </Button>
      ) : (
        <IconAction label={label} Icon={MoreHorizRounded} {...opener} />
      )}
      {anchor && (
        <Menu open anchorEl={anchor} onClose={() => setAnchor(undefined)}>
          {actions().map((action) => (
            <MenuItem
              dense
              key={action.label}
              disabled={action.disabled}
              onClick={() => {
                setAnchor(undefined);
                action.run();
              }}
            >
              {action.label}
            </MenuItem>
          ))}
        </Menu>
      )}
    </>
  );
}
