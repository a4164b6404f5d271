import Box from '@mui/material/Box';
import ButtonBase from '@mui/material/ButtonBase';
import Typography from '@mui/material/Typography';
import { Fragment } from 'react';
import { hrefOf } from './routes';
import { SECTION_GROUPS, SECTIONS, type Section } from './sections';

interface Props {
  projectId: string;
  current: Section;
}

/** A column on a wide screen; on a narrow one, a row that scrolls. */
export function SectionNav({ projectId, current }: Props) {
  return (
    <Box
      component="nav"
      aria-label="Sections"
      sx={{
        display: 'flex',
        flexDirection: { md: 'column' },
        width: { md: 184, lg: 216 },
        flexShrink: 0,
        gap: 0.25,
        p: { xs: 1, md: 1.5 },
        overflow: 'auto',
        bgcolor: 'background.paper',
        border: 0,
        borderStyle: 'solid',
        borderColor: 'divider',
        borderRightWidth: { md: 1 },
        borderBottomWidth: { xs: 1, md: 0 },
      }}
    >
      {SECTION_GROUPS.map((group, index) => (
        <Fragment key={group}>
          <Typography
            sx={{
              display: { xs: 'none', md: 'block' },
              px: 1.25,
              mt: index ? 1.75 : 0.5,
              mb: 0.25,
              fontSize: 11.5,
              fontWeight: 600,
              color: 'text.secondary',
            }}
          >
            {group}
          </Typography>
          {SECTIONS.filter((section) => section.group === group).map(({ id, title, Icon }) => (
            <ButtonBase
              key={id}
              href={hrefOf({ projectId, section: id })}
              aria-current={id === current.id ? 'page' : undefined}
              sx={{
                justifyContent: 'start',
                flexShrink: 0,
                gap: 1.25,
                px: 1.25,
                height: 34,
                borderRadius: 1,
                fontSize: 14,
                fontWeight: 500,
                '& svg': { color: 'text.secondary' },
                '&:hover': { bgcolor: 'action.hover' },
                '&[aria-current], &[aria-current] svg': { color: 'primary.main' },
                '&[aria-current]': {
                  bgcolor: 'rgba(var(--mui-palette-primary-mainChannel) / 0.1)',
                  fontWeight: 600,
                },
              }}
            >
              <Icon fontSize="small" />
              {title}
            </ButtonBase>
          ))}
        </Fragment>
      ))}
    </Box>
  );
}
