import Alert from '@mui/material/Alert';
import AlertTitle from '@mui/material/AlertTitle';
import Box from '@mui/material/Box';
import Chip from '@mui/material/Chip';
import Typography from '@mui/material/Typography';
import { plural } from '../../../base/text';
import type { Comparison, FileChange } from '../../../build/inspect/compare';
import { MEMBER } from '../../../dsm/members';
import { Panel } from '../../ui/Panel';
import { TERMS } from './terms';

const MAX_SHOWN_CHANGES = 300;
const CHANGE_COLORS = { added: 'success', removed: 'error', changed: 'warning' } as const;
const LINE_COLORS: Partial<Record<string, string>> = {
  '+': 'success.main',
  '-': 'error.main',
  '@': 'text.secondary',
};

const countOf = ({ length }: readonly unknown[]) =>
  length > 0 ? plural(length, 'difference') : 'No differences.';

function FileChanges({ title, changes }: { title: string; changes: FileChange[] }) {
  const rows = changes.slice(0, MAX_SHOWN_CHANGES).map(({ path, change, detail, lines }) => (
    <Box key={path} sx={{ overflowWrap: 'anywhere' }}>
      <Chip
        label={change}
        color={CHANGE_COLORS[change]}
        variant="outlined"
        sx={{ width: 80, mr: 1 }}
      />{' '}
      <code>{path}</code>{' '}
      <Typography component="span" variant="body2" sx={{ color: 'text.secondary' }}>
        {detail}
      </Typography>
      {lines && (
        <Box
          component="pre"
          sx={{
            m: 0,
            mt: 1,
            p: 1.5,
            borderRadius: 1,
            bgcolor: 'background.default',
            fontSize: 12.5,
            whiteSpace: 'pre-wrap',
          }}
        >
          {lines.map((line, index) => (
            <Box
              key={index}
              component="span"
              sx={{ display: 'block', color: LINE_COLORS[line[0] ?? ''] }}
            >
              {line}
            </Box>
          ))}
        </Box>
      )}
    </Box>
  ));
  const shown =
    changes.length > MAX_SHOWN_CHANGES
      ? `. The first ${MAX_SHOWN_CHANGES} are shown; "spk-designer diff" lists them all.`
      : '';
  return (
    <Panel title={title} help={countOf(changes) + shown}>
      {rows.length > 0 && <Box sx={{ display: 'grid', gap: 1 }}>{rows}</Box>}
    </Panel>
  );
}

export function Differences({ upgrade, info, members, payload }: Comparison) {
  const values = (
    <Box component="dl" sx={TERMS}>
      {info.map(({ key, before, after }) => [
        <dt key={key}>{key}</dt>,
        <dd key={`${key} values`}>
          {before ?? <i>absent</i>} → {after ?? <i>absent</i>}
        </dd>,
      ])}
    </Box>
  );
  return (
    <>
      <Alert severity={upgrade.isUpgrade ? 'success' : 'warning'}>
        <AlertTitle>
          DSM would {upgrade.isUpgrade ? '' : 'not '}treat the second as an upgrade
        </AlertTitle>
        {upgrade.reason}
      </Alert>
      <Panel title={MEMBER.info} help={countOf(info)}>
        {info.length > 0 && values}
      </Panel>
      <FileChanges title="Scripts, conf, wizards and icons" changes={members} />
      <FileChanges title={`Files in ${MEMBER.payload}`} changes={payload} />
    </>
  );
}
