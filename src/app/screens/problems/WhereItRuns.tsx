import CancelRounded from '@mui/icons-material/CancelRounded';
import CheckCircleRounded from '@mui/icons-material/CheckCircleRounded';

import CloseRounded from '@mui/icons-material/CloseRounded';
import HelpRounded from '@mui/icons-material/HelpRounded';
import RemoveRounded from '@mui/icons-material/RemoveRounded';
import Box from '@mui/material/Box';
import Stack from '@mui/material/Stack';
import Table from '@mui/material/Table';
import TableBody from '@mui/material/TableBody';
import TableCell from '@mui/material/TableCell';
import TableHead from '@mui/material/TableHead';
import TableRow from '@mui/material/TableRow';
import Typography from '@mui/material/Typography';
import {
  isUnbuilt,
  reasonsIn,
  seriesWorthShowing,
  standingOf,
  STANDINGS,
} from '../../../check/run-table';
import type { RunRow, Standing } from '../../../check/run-table';
import { platformsWithModels } from '../../../check/wording';
import { cpuLabel } from '../../../dsm/platforms/cpus';
import { PLATFORMS } from '../../../dsm/platforms/platforms';
import type { DsmSeries } from '../../../dsm/platforms/runtimes';
import { Panel } from '../../ui/Panel';

const MARKS = {
  runs: [CheckCircleRounded, 'success.main'],
  doubtful: [HelpRounded, 'warning.main'],
  fails: [CancelRounded, 'error.main'],
  'could-run': [RemoveRounded, 'text.secondary'],
  'could-not-run': [CloseRounded, 'text.secondary'],
} as const;

function Mark({ standing, isNamed }: { standing: Standing; isNamed?: boolean }) {
  const [Icon, color] = MARKS[standing];
  return (
    <Icon
      titleAccess={isNamed ? STANDINGS[standing] : undefined}
      sx={{ color, fontSize: 18, verticalAlign: 'middle' }}
    />
  );
}

function modelsOf({ cpu, platforms }: RunRow): string {
  const ofCpu = PLATFORMS.filter((platform) => platform.cpu === cpu);
  const shown = ofCpu.filter(({ name }) => platforms.includes(name));
  return shown.length === ofCpu.length ? 'All models' : platformsWithModels(shown, 3);
}

function PlatformRows({ row, columns }: { row: RunRow; columns: DsmSeries[] }) {
  const reasons = reasonsIn(row, columns);
  return (
    <>
      <TableRow sx={reasons.length > 0 ? { '&& > *': { borderBottom: 0, pb: 0.25 } } : {}}>
        <TableCell component="th" scope="row">
          <Box sx={{ fontWeight: 580 }}>{cpuLabel(row.cpu)}</Box>
          <Box sx={{ color: 'text.secondary', fontSize: 12.5, overflowWrap: 'anywhere' }}>
            {modelsOf(row)}
          </Box>
        </TableCell>
        {isUnbuilt(row) ? (
          <TableCell colSpan={columns.length} align="center" sx={{ color: 'text.secondary' }}>
            No build
          </TableCell>
        ) : (
          columns.map((series) => {
            const standing = standingOf(row.outcomes[series]);
            return (
              <TableCell key={series} align="center">
                {standing && <Mark standing={standing} isNamed />}
              </TableCell>
            );
          })
        )}
      </TableRow>
      {reasons.length > 0 && (
        <TableRow>
          <TableCell
            colSpan={columns.length + 1}
            sx={{ pt: 0, color: 'text.secondary', fontSize: 12.5, overflowWrap: 'anywhere' }}
          >
            {reasons.map((reason) => (
              <div key={reason}>{reason}</div>
            ))}
          </TableCell>
        </TableRow>
      )}
    </>
  );
}

export function WhereItRuns({ rows }: { rows: RunRow[] }) {
  const columns = seriesWorthShowing(rows);
  const built = rows.filter((row) => !isUnbuilt(row));
  const used = new Set(
    built.flatMap(({ outcomes }) => columns.map((series) => standingOf(outcomes[series]))),
  );
  const legend = (Object.keys(MARKS) as Standing[]).filter((standing) => used.has(standing));
  return (
    <div data-field="runs" tabIndex={-1} style={{ outline: 0 }}>
      <Panel
        title="Where it runs"
        help="From what your programs and libraries ask for, set against Synology's tool chains. A mark is about the models that can have that DSM."
      >
        <Table
          aria-label="Where it runs"
          sx={{ tableLayout: 'fixed', '& th, & td': { px: 0, borderColor: 'divider' } }}
        >
          <TableHead>
            <TableRow>
              <TableCell>CPU</TableCell>
              {columns.map((series) => (
                <TableCell
                  key={series}
                  align="center"
                  aria-label={`DSM ${series}`}
                  sx={{ width: { xs: 30, sm: 64, lg: 88 } }}
                >
                  <Box component="span" sx={{ display: { xs: 'none', sm: 'inline' } }}>
                    DSM{' '}
                  </Box>
                  {series}
                </TableCell>
              ))}
            </TableRow>
          </TableHead>
          <TableBody>
            {[...built, ...rows.filter(isUnbuilt)].map((row) => (
              <PlatformRows key={row.platforms[0]} {...{ row, columns }} />
            ))}
          </TableBody>
        </Table>
        <Stack
          direction="row"
          sx={{ columnGap: 2.5, rowGap: 0.5, flexWrap: 'wrap', color: 'text.secondary' }}
        >
          {legend.map((standing) => (
            <Typography key={standing} variant="body2">
              <Mark standing={standing} /> {STANDINGS[standing]}
            </Typography>
          ))}
        </Stack>
      </Panel>
    </div>
  );
}
