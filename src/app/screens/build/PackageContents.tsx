import Box from '@mui/material/Box';
import { useMemo } from 'react';
import type { Spk } from '../../../build/spk';
import { planTarget } from '../../../plan/plan-target';
import { EntryListing } from '../../ui/EntryListing';
import type { BuildResult } from './build-store';

export function PackageContents({ result, spk }: { result: BuildResult; spk: Spk }) {
  // Planned again, because copying every target's listing from the worker would stall the page.
  const { project, icons } = result;
  const { payload } = useMemo(() => planTarget(project, spk.target, icons), [project, spk, icons]);
  return (
    <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 2, pl: { sm: 4 }, pt: 0.5, pb: 2 }}>
      <EntryListing title="In the .spk" entries={spk.members} />
      <EntryListing title="In package.tgz" entries={payload} />
    </Box>
  );
}
