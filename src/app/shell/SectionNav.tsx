import Box from '@mui/material/Box';
import ButtonBase from '@mui/material/ButtonBase';
import Typography from '@mui/material/Typography';
import { Fragment, useEffect, useRef } from 'react';
import { plural } from '../../base/text';
import { useFindings } from '../store/findings';
import { watchProject } from '../store/live-check';
import { hrefOf } from './routes';
import { SECTION_GROUPS, SECTIONS, type Section } from './sections';

interface Props {
  projectId: string;
  current: Section;
}

const LIST_OF_ALL = 'problems';

/** Errors and warnings; notes ask for nothing. The link's description says it in words. */
function ProblemCount({ section }: { section: string }) {
  const shown = useFindings(({ findings }) => findings).filter(
    (found) => found.severity !== 'note' && [LIST_OF_ALL, found.section].includes(section),
  );
  if (shown.length === 0) return null;
  const color = shown.some(({ severity }) => severity === 'error') ? 'error' : 'warning';
  return (
    <Box
      component="span"
      aria-hidden
      data-severity={color}
      sx={{
        ml: 'auto',
        minWidth: 20,
        px: 0.75,
        borderRadius: 10,
        fontSize: 11.5,
        fontWeight: 650,
        lineHeight: '20px',
        textAlign: 'center',
        color: `${color}.contrastText`,
        bgcolor: `${color}.main`,
      }}
    >
      {shown.length}
      <span hidden id={`problems-in-${section}`} aria-label={plural(shown.length, 'problem')} />
    </Box>
  );
}

/** A column on a wide screen; on a narrow one, a row that scrolls. */
export function SectionNav({ projectId, current }: Props) {
  useEffect(watchProject, [projectId]);
  const currentLink = useRef<HTMLAnchorElement>(null);
  useEffect(() => {
    const link = currentLink.current;
    // Not scrollIntoView, which would also move the place where Tab starts.
    link?.parentElement?.scrollTo({ left: link.offsetLeft - (innerWidth - link.offsetWidth) / 2 });
  }, [current]);
  return (
    <Box
      component="nav"
      aria-label="Sections"
      sx={{
        display: 'flex',
        flexDirection: { md: 'column' },
        width: { md: 204, lg: 216 },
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
              ref={id === current.id ? currentLink : undefined}
              href={hrefOf({ projectId, section: id })}
              aria-describedby={`problems-in-${id}`}
              aria-current={id === current.id ? 'page' : undefined}
              sx={{
                justifyContent: 'start',
                flexShrink: 0,
                gap: 1.25,
                px: 1.25,
                height: 34,
                '@media (max-height: 800px)': { height: 31 },
                borderRadius: 1,
                fontSize: 14,
                fontWeight: 500,
                '& svg': { color: 'text.secondary', display: { xs: 'none', sm: 'block' } },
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
              <ProblemCount section={id} />
            </ButtonBase>
          ))}
        </Fragment>
      ))}
    </Box>
  );
}
