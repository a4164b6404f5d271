import Box from '@mui/material/Box';
import Checkbox from '@mui/material/Checkbox';
import FormControlLabel from '@mui/material/FormControlLabel';
import Link from '@mui/material/Link';
import Table from '@mui/material/Table';
import TableBody from '@mui/material/TableBody';
import TableCell from '@mui/material/TableCell';
import TableHead from '@mui/material/TableHead';
import TableRow from '@mui/material/TableRow';
import Typography from '@mui/material/Typography';
import { memo, useState } from 'react';
import { plural } from '../../../base/text';
import { coveredPlatforms } from '../../../dsm/platforms/arch';
import { cpuLabel } from '../../../dsm/platforms/cpus';
import type { Platform } from '../../../dsm/platforms/platforms';
import { DSM_MAJORS, targetId, type DsmMajor, type Target } from '../../../dsm/target';
import { authoredInfo } from '../../../plan/info';
import { isEnabled, possibleTargets } from '../../../project/targets';
import { editProject, useProject } from '../../store/project-store';
import { Panel } from '../../ui/Panel';
import { withEnabledCpus, withTargetToggled } from './switch-target';

const nameOf = ({ cpu, dsm }: Target) => `${cpuLabel(cpu)}, DSM ${dsm}`;

function usePlatforms(target: Target): Platform[] {
  return coveredPlatforms(authoredInfo(useProject().document, target), target.dsm);
}

function ColumnSwitch({ dsm, targets }: { dsm: DsmMajor; targets: Target[] }) {
  const { document } = useProject();
  const onCount = targets.filter((target) => isEnabled(document, target)).length;
  const isAllOn = onCount > 0 && onCount === targets.length;
  const cpus = isAllOn ? [] : targets.map(({ cpu }) => cpu);
  const checkbox = (
    <Checkbox
      size="small"
      checked={isAllOn}
      indeterminate={onCount > 0 && !isAllOn}
      disabled={targets.length === 0}
      onChange={() => editProject('switch targets', (p) => withEnabledCpus(p, dsm, cpus))}
    />
  );
  return <FormControlLabel control={checkbox} label={<b>DSM {dsm}</b>} sx={{ m: 0 }} />;
}

function TargetSwitch(props: { target: Target; isShown: boolean; onShow: () => void }) {
  const { target, isShown, onShow } = props;
  const { document } = useProject();
  const models = plural(usePlatforms(target).flatMap(({ models }) => models).length, 'model');
  return (
    <Box sx={{ display: 'flex', alignItems: 'center', whiteSpace: 'nowrap' }}>
      <Checkbox
        size="small"
        checked={isEnabled(document, target)}
        slotProps={{ input: { 'aria-label': nameOf(target) } }}
        onChange={() => editProject('switch target', (p) => withTargetToggled(p, target))}
      />
      <Link
        component="button"
        variant="body2"
        underline={isShown ? 'always' : 'hover'}
        aria-label={`${models} for ${nameOf(target)}`}
        aria-expanded={isShown}
        onClick={onShow}
      >
        {models}
      </Link>
    </Box>
  );
}

function Models({ target }: { target: Target }) {
  const platforms = usePlatforms(target);
  return (
    <Box role="group" aria-label={`Models for ${nameOf(target)}`}>
      <Typography variant="h3" sx={{ mb: 0.5 }}>
        {nameOf(target)} installs on{platforms.length === 0 && ' no model that we know'}
      </Typography>
      {platforms.map(({ name, models }) => (
        <Typography key={name} variant="body2" sx={{ py: 0.25, display: 'flex' }}>
          <Box component="code" sx={{ color: 'text.secondary', flex: '0 0 17ch' }}>
            {name}
          </Box>
          {models.join(', ')}
        </Typography>
      ))}
    </Box>
  );
}

export const TargetMatrix = memo(function TargetMatrix() {
  const targets = possibleTargets(useProject());
  const [shownId, setShownId] = useState<string>();
  const shown = targets.find((target) => targetId(target) === shownId);

  function cell(cpu: string, dsm: DsmMajor) {
    const target = targets.find((other) => other.cpu === cpu && other.dsm === dsm);
    if (!target) return <Box sx={{ pl: 1.25, color: 'text.secondary' }}>No models</Box>;
    const isShown = target === shown;
    const toggle = () => setShownId(isShown ? undefined : targetId(target));
    return <TargetSwitch target={target} isShown={isShown} onShow={toggle} />;
  }

  return (
    <Panel title="Targets" help="A CPU is listed once the project has files for it.">
      <Table
        aria-label="Targets"
        data-field="targets"
        sx={{ '& td, & th': { p: 0, borderColor: 'divider' } }}
      >
        <TableHead>
          <TableRow>
            <TableCell>CPU</TableCell>
            {DSM_MAJORS.map((dsm) => (
              <TableCell key={dsm}>
                <ColumnSwitch dsm={dsm} targets={targets.filter((target) => target.dsm === dsm)} />
              </TableCell>
            ))}
          </TableRow>
        </TableHead>
        <TableBody>
          {[...new Set(targets.map(({ cpu }) => cpu))].map((cpu) => (
            <TableRow key={cpu}>
              <TableCell component="th" scope="row">
                {cpuLabel(cpu)}
              </TableCell>
              {DSM_MAJORS.map((dsm) => (
                <TableCell key={dsm}>{cell(cpu, dsm)}</TableCell>
              ))}
            </TableRow>
          ))}
        </TableBody>
      </Table>
      {shown && <Models target={shown} />}
    </Panel>
  );
});
