import Paper from '@mui/material/Paper';
import Table from '@mui/material/Table';
import TableBody from '@mui/material/TableBody';
import TableCell from '@mui/material/TableCell';
import TableHead from '@mui/material/TableHead';
import TableRow from '@mui/material/TableRow';
import { plannedPrivilege } from '../../../plan/conf';
import { relatedMajors } from '../../../project/conf/relations';
import { useDocument } from '../../store/project-store';
import { ownershipRows } from './ownership';

export function WhoRunsWhat() {
  const document = useDocument((whole) => whole);
  const majors = relatedMajors(document);
  const files = majors.map((dsm) => plannedPrivilege(document, dsm));
  return (
    <Paper variant="outlined" sx={{ borderRadius: 1.5, overflow: 'hidden' }}>
      <Table
        aria-label="Who owns and runs what"
        sx={{
          tableLayout: 'fixed',
          '& :is(td, th)': { py: 1, pr: 1, overflowWrap: 'anywhere', borderColor: 'divider' },
          '& tbody tr:last-child > *': { border: 0 },
        }}
      >
        <TableHead>
          <TableRow>
            {['Who', ...majors.map((dsm) => `DSM ${dsm}`)].map((heading) => (
              <TableCell key={heading} sx={{ fontWeight: 600 }}>
                {heading}
              </TableCell>
            ))}
          </TableRow>
        </TableHead>
        <TableBody>
          {ownershipRows(files, document.info.package ?? '').map(({ subject, accounts }) => (
            <TableRow key={subject}>
              <TableCell component="th" scope="row">
                {subject}
              </TableCell>
              {accounts.map((account, index) => (
                <TableCell
                  key={index}
                  sx={{ color: /\broot\b/.test(account) ? 'warning.main' : undefined }}
                >
                  <code>{account}</code>
                </TableCell>
              ))}
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </Paper>
  );
}
