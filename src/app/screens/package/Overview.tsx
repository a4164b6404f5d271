import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import Paper from '@mui/material/Paper';
import { useMemo } from 'react';
import { countBySeverity } from '../../../check/finding';
import { hrefOf, useRoute } from '../../shell/routes';
import { useFindings } from '../../store/findings';
import { useProject } from '../../store/project-store';
import { contentsOf, nextStep, packagesOf, wayOfRunning } from './overview-lines';

/** What was made of the dropped files, and what to do next. */
export function Overview() {
  const project = useProject();
  const projectId = useRoute((route) => route.projectId);
  const errors = useFindings(({ findings }) => countBySeverity(findings).error);
  const contents = useMemo(() => contentsOf(project.files), [project.files]);
  const lines = {
    Holds: contents,
    Runs: wayOfRunning(project),
    Makes: packagesOf(project),
    Next: nextStep(project, errors),
  };
  return (
    <Paper variant="outlined" component="section" aria-label="Overview" sx={{ borderRadius: 1.5 }}>
      <Box
        component="dl"
        sx={{
          display: 'grid',
          gridTemplateColumns: 'auto minmax(0, 1fr)',
          gap: '6px 20px',
          m: 0,
          px: 2.5,
          py: 2,
          overflowWrap: 'anywhere',
          '& dt': { color: 'text.secondary' },
          '& dd': { m: 0 },
          '& a': { whiteSpace: 'nowrap' },
        }}
      >
        {Object.entries(lines).map(([term, { text, link }]) => (
          <Box key={term} sx={{ display: 'contents' }}>
            <dt>{term}</dt>
            <dd>
              {text}{' '}
              {link && (
                <Link href={hrefOf({ projectId, section: link.section })}>{link.label}</Link>
              )}
            </dd>
          </Box>
        ))}
      </Box>
    </Paper>
  );
}
