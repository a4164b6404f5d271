import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import Typography from '@mui/material/Typography';
import { memberOf, placeWords, type Finding } from '../../../rehearsal/lifecycle/timeline';
import type { Place } from '../../../rehearsal/shell/trace';
import { goTo } from '../../shell/routes';

const MAX_PATHS = 6;

export function PlaceLink({ at }: { at: Place | undefined }) {
  if (!at) return null;
  const member = memberOf(at);
  if (!member) return ` (${placeWords(at)})`;
  const open = () => (member.startsWith('scripts/') ? goTo('scripts', member) : goTo('wizards'));
  return (
    <>
      {' '}
      <Link
        component="button"
        onClick={open}
        sx={{ font: 'inherit', verticalAlign: 'baseline', textAlign: 'left' }}
      >
        {placeWords(at)}
      </Link>
    </>
  );
}

export function FindingLine({
  finding: { severity, text, paths = [], at },
  isPlain,
}: {
  finding: Finding;
  isPlain?: boolean;
}) {
  const color = isPlain
    ? 'text.primary'
    : severity === 'note'
      ? 'text.secondary'
      : `${severity}.main`;
  return (
    <Typography variant="body2" component="div" sx={{ color, overflowWrap: 'anywhere' }}>
      {text}
      <PlaceLink at={at} />
      {paths.slice(0, MAX_PATHS).map((path) => (
        <Box key={path} component="code" sx={{ display: 'block', color: 'text.secondary' }}>
          {path}
        </Box>
      ))}
      {paths.length > MAX_PATHS && <div>and {paths.length - MAX_PATHS} more</div>}
    </Typography>
  );
}
