import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import LinearProgress from '@mui/material/LinearProgress';
import { checkAgain, useFindings } from '../../store/live-check';
import { ScreenLayout } from '../../ui/ScreenLayout';
import { CompileTargets } from './CompileTargets';
import { FindingList } from './FindingList';
import { Waivers } from './Waivers';
import { WhereItRuns } from './WhereItRuns';

function Report() {
  const { checked, failure, findings, runs } = useFindings();
  if (!checked) return <LinearProgress aria-label="Checking" />;
  if (failure) {
    const retry = (
      <Button color="inherit" size="small" onClick={() => void checkAgain()}>
        Try again
      </Button>
    );
    return (
      <Alert severity="error" action={retry}>
        The project could not be checked. {failure}
      </Alert>
    );
  }
  return (
    <>
      <FindingList findings={findings} project={checked} />
      <Waivers />
      <WhereItRuns rows={runs} />
      <CompileTargets rows={runs} />
    </>
  );
}

export default function ProblemsScreen() {
  return (
    <ScreenLayout
      title="Problems"
      intro="What DSM would refuse, and what would go wrong after the install. Checked as you work."
    >
      <Report />
    </ScreenLayout>
  );
}
