import Alert from '@mui/material/Alert';
import AlertTitle from '@mui/material/AlertTitle';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import LinearProgress from '@mui/material/LinearProgress';
import Link from '@mui/material/Link';
import Paper from '@mui/material/Paper';
import Typography from '@mui/material/Typography';
import type { Progress } from '../../../base/job';
import { plural } from '../../../base/text';
import { countBySeverity, locationOf } from '../../../check/finding';
import { goTo } from '../../shell/routes';
import { useProject } from '../../store/project-store';
import {
  cancelBuild,
  startBuild,
  useBuildStore,
  type BuildResult,
  type Refusal,
} from './build-store';

// Every state has about this height, so the page below stays still.
const CARD = { minHeight: 60, alignItems: 'center', borderRadius: 1.5, overflowWrap: 'anywhere' };
const MAX_ERRORS_SHOWN = 5;

const showProblems = () => goTo('problems');

function Running({ progress: { label, fraction } }: { progress: Progress }) {
  return (
    <Paper variant="outlined" sx={{ ...CARD, display: 'flex', gap: 2, px: 2.5 }}>
      <Box sx={{ flex: 1, minWidth: 0 }}>
        <Typography variant="body2" noWrap sx={{ mb: 0.75 }}>
          {label}
        </Typography>
        <LinearProgress
          aria-label="Building"
          variant="determinate"
          value={(fraction ?? 0) * 100}
          sx={{ '& .MuiLinearProgress-bar': { transition: 'none' } }}
        />
      </Box>
      <Button onClick={cancelBuild}>Cancel</Button>
    </Paper>
  );
}

function Refused({ refusal: { errors, failure } }: { refusal: Refusal }) {
  return (
    <Alert severity="error" sx={{ ...CARD, alignItems: 'start' }}>
      <AlertTitle>
        {failure
          ? 'The project could not be checked'
          : `${plural(errors.length, 'error')} stopped the build`}
      </AlertTitle>
      {failure}
      <Box component="ul" sx={{ my: 1, pl: 2.5 }}>
        {errors.slice(0, MAX_ERRORS_SHOWN).map((error, index) => (
          <li key={index}>
            <Link
              component="button"
              color="inherit"
              onClick={() => goTo(error.section, error.field)}
              sx={{ verticalAlign: 'baseline', textAlign: 'left' }}
            >
              {locationOf(error)}
            </Link>
            : {error.message}
          </li>
        ))}
      </Box>
      <Box sx={{ display: 'flex', gap: 1, flexWrap: 'wrap' }}>
        <Button color="inherit" variant="outlined" size="small" onClick={showProblems}>
          See all problems
        </Button>
        <Button color="inherit" size="small" onClick={() => void startBuild({ force: true })}>
          Build anyway
        </Button>
      </Box>
    </Alert>
  );
}

function Finished({ result: { packages, findings, milliseconds } }: { result: BuildResult }) {
  const { error: errors, warning: warnings } = countBySeverity(findings);
  const seconds = Math.max(milliseconds / 1000, 0.1).toFixed(1);
  return (
    <Alert role="status" severity={errors > 0 ? 'warning' : 'success'} sx={CARD}>
      Built {plural(packages.length, 'package')} in {seconds} s
      {errors > 0 && `, despite ${plural(errors, 'error')}`}.{' '}
      {errors + warnings > 0 && (
        <Link
          component="button"
          color="inherit"
          onClick={showProblems}
          sx={{ verticalAlign: 'baseline' }}
        >
          See {errors > 0 ? 'the problems' : plural(warnings, 'warning')}
        </Link>
      )}
    </Alert>
  );
}

export function BuildStatus({ isStale, hasTargets }: { isStale: boolean; hasTargets: boolean }) {
  const { running, result, refusal, failure } = useBuildStore();
  const project = useProject();
  if (running) return <Running progress={running.progress} />;
  if (failure) {
    return (
      <Alert severity="error" sx={CARD}>
        The build failed. {failure}
      </Alert>
    );
  }
  if (refusal?.project === project) return <Refused refusal={refusal} />;
  if (result && !isStale) return <Finished result={result} />;

  const isOutdated = hasTargets && result !== undefined;
  const idle = hasTargets
    ? 'Nothing is built yet. Choose the targets below, then build.'
    : 'Every target is switched off. Switch one on to build.';
  return (
    <Alert role="status" severity={isOutdated || !hasTargets ? 'warning' : 'info'} sx={CARD}>
      {isOutdated
        ? 'These packages are out of date: the project or the key has changed since they were built.'
        : idle}
    </Alert>
  );
}
