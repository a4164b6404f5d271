import CheckCircleRounded from '@mui/icons-material/CheckCircleRounded';
import Box from '@mui/material/Box';
import Stack from '@mui/material/Stack';
import ToggleButton from '@mui/material/ToggleButton';
import ToggleButtonGroup from '@mui/material/ToggleButtonGroup';
import Typography from '@mui/material/Typography';
import { useRef, useState } from 'react';
import { plural } from '../../../base/text';
import { countBySeverity, SEVERITIES, type Finding, type Severity } from '../../../check/finding';
import type { Project } from '../../../project/project';
import { targetsOf } from '../../../project/targets';
import { applyFix, withKeys } from '../../store/findings';
import { notify, reportError } from '../../store/notices';
import { Panel } from '../../ui/Panel';
import { FindingRow } from './FindingRow';
import { WaiveDialog } from './WaiveDialog';

function verdictOn({ error, warning }: Record<Severity, number>, targetCount: number): string {
  if (targetCount === 0) return 'No target is switched on, so there is nothing to check.';
  if (error > 0) return 'An error is known to fail, and stops the build.';
  if (warning > 0) return 'Nothing stops the build. A warning is likely to cause trouble.';
  return `Checked ${plural(targetCount, 'package')}. Only a NAS can give the last word.`;
}

export function FindingList({
  findings,
  project,
}: {
  findings: readonly Finding[];
  project: Project;
}) {
  const [wanted, setWanted] = useState<Severity | null>(null);
  const [waiving, setWaiving] = useState<Finding>();
  const frame = useRef<HTMLDivElement>(null);
  const counts = countBySeverity(findings);
  const present = SEVERITIES.filter((severity) => counts[severity] > 0);
  const only = present.find((severity) => severity === wanted);
  const shown = findings.filter(({ severity }) => !only || severity === only);
  const targetCount = targetsOf(project).length;

  async function fix(finding: Finding) {
    // The button goes with its row, and must not take the keyboard's place with it.
    frame.current?.focus({ preventScroll: true });
    if (await applyFix(finding)) notify('Fixed. Undo takes it back.');
  }

  const filter = present.length > 0 && (
    <ToggleButtonGroup
      exclusive
      aria-label="Show only"
      value={only ?? null}
      onChange={(_event, severity: Severity | null) => setWanted(severity)}
    >
      {present.map((severity) => (
        <ToggleButton key={severity} value={severity} sx={{ px: 1.5, py: 0.5 }}>
          {plural(counts[severity], severity)}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  );
  return (
    <Box ref={frame} tabIndex={-1} data-field="findings" sx={{ outline: 0 }}>
      <Panel
        title="Findings"
        help={<span role="status">{verdictOn(counts, targetCount)}</span>}
        actions={filter}
      >
        {findings.length > 0 ? (
          <Box component="ul" sx={{ m: 0, mb: -1.75, p: 0, listStyle: 'none' }}>
            {withKeys(shown).map(([key, finding], index) => (
              <FindingRow
                key={key}
                finding={finding}
                isExplained={shown[index - 1]?.rule !== finding.rule}
                isInEveryTarget={finding.targets.length === targetCount}
                onFix={() => void fix(finding).catch(reportError)}
                onWaive={() => setWaiving(finding)}
              />
            ))}
          </Box>
        ) : (
          targetCount > 0 && (
            <Stack direction="row" sx={{ gap: 1.25, alignItems: 'center' }}>
              <CheckCircleRounded color="success" />
              <Typography sx={{ fontWeight: 560 }}>No problems found</Typography>
            </Stack>
          )
        )}
      </Panel>
      {waiving && <WaiveDialog finding={waiving} onClose={() => setWaiving(undefined)} />}
    </Box>
  );
}
