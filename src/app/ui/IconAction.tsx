import IconButton, { type IconButtonProps } from '@mui/material/IconButton';
import Tooltip from '@mui/material/Tooltip';
import type { ComponentType } from 'react';

interface Props extends IconButtonProps {
  label: string;
  Icon: ComponentType<{ fontSize?: 'small' }>;
}

/** An icon button whose label is both its tooltip and its accessible name. */
export function IconAction({ label, Icon, ...props }: Props) {
  const button = (
    <IconButton size="small" aria-label={label} {...props}>
      <Icon fontSize="small" />
    </IconButton>
  );
  return props.disabled ? button : <Tooltip title={label}>{button}</Tooltip>;
}
