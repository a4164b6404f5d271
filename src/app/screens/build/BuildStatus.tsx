import Alert from '@mui/material/Alert';
import AlertTitle from '@mui/material/AlertTitle';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import LinearProgress from '@mui/material/LinearProgress';
import Paper from '@mui/material/Paper';
import Typography from '@mui/material/Typography';
import type { Progress } from '../../../base/job';
import { plural } from '../../../base/text';
import type { Finding } from '../../../check/finding';
import { cancelBuild, startBuild, useBuildStore, type BuildResult } from './build-store';

// Every state has about this height, so the page below stays still.
const CARD = { minHeight: 60, alignItems: 'center', borderRadius: 1.5, overflowWrap: 'anywhere' };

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

function Stopped({ errors }: { errors: Finding[] }) {
  return (
    <Alert severity="error" sx={{ ...CARD, alignItems: 'start' }}>
      <AlertTitle>{plural(errors.length, 'error')} stopped the build</AlertTitle>
      <Box component="ul" sx={{ my: 1, pl: 2.5 }}>
        {errors.map(({ path, line, message }, index) => (
          <li key={index}>
            <code>{line ? `${path}:${line}` : path}</code> {message}
          </li>
        ))}
      </Box>
      <Button
        color="inherit"
        variant="outlined"
        size="small"
        onClick={() => void startBuild({ force: true })}
      >
        Build anyway
      </Button>
    </Alert>
  );
}

function Finished({ result: { packages, findings, milliseconds } }: { result: BuildResult }) {
  const of = (wanted: Finding['severity']) => findings.filter((f) => f.severity === wanted);
  const [errors, warnings] = [of('error'), of('warning')];
  if (packages.length === 0) return <Stopped errors={errors} />;
  const seconds = Math.max(milliseconds / 1000, 0.1).toFixed(1);
  return (
    <Alert role="status" severity={errors.length ? 'warning' : 'success'} sx={CARD}>
      Built {plural(packages.length, 'package')} in {seconds} s
      {errors.length > 0 && `, despite ${plural(errors.length, 'error')} that DSM may refuse`}.
      {warnings.length > 0 && ` The checks gave ${plural(warnings.length, 'warning')}.`}
    </Alert>
  );
}

export function BuildStatus({ isStale, hasTargets }: { isStale: boolean; hasTargets: boolean }) {
  const { running, result, failure } = useBuildStore();
  if (running) return <Running progress={running.progress} />;
  if (failure) {
    return (
      <Alert severity="error" sx={CARD}>
        The build failed. {failure}
      </Alert>
    );
  }
  if (result && !isStale) return <Finished result={result} />;

  const isOutdated = hasTargets && !!result?.packages.length;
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
