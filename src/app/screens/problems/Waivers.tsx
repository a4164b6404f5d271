import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { plural } from '../../../base/text';
import { covers } from '../../../check/waivers';
import { useFindings } from '../../store/findings';
import { editDocument, useDocument } from '../../store/project-store';
import { Panel } from '../../ui/Panel';

function withdraw(index: number): void {
  editDocument('withdraw a waiver', (document) => {
    document.waivers?.splice(index, 1);
    if (document.waivers?.length === 0) delete document.waivers;
  });
}

export function Waivers() {
  const waivers = useDocument((document) => document.waivers);
  const waived = useFindings((state) => state.waived);
  if (!waivers?.length) return null;
  return (
    <div data-field="waivers">
      <Panel title="Waived" help="These neither show nor stop a build.">
        <Box component="ul" sx={{ m: 0, mb: -1.25, p: 0, listStyle: 'none' }}>
          {waivers.map((waiver, index) => {
            const { rule, path = 'every file', reason } = waiver;
            const count = waived.filter((finding) => covers(waiver, finding)).length;
            return (
              <Stack
                key={index}
                component="li"
                direction="row"
                sx={{
                  gap: 2,
                  py: 1.25,
                  alignItems: 'center',
                  borderTop: 1,
                  borderColor: 'divider',
                }}
              >
                <Box sx={{ flex: 1, minWidth: 0, overflowWrap: 'anywhere' }}>
                  <Typography>{reason}</Typography>
                  <Typography variant="body2" sx={{ color: 'text.secondary' }}>
                    <code>{rule}</code> in {path} ·{' '}
                    {count > 0 ? `hides ${plural(count, 'finding')}` : 'hides nothing now'}
                  </Typography>
                </Box>
                <Button
                  size="small"
                  aria-label={`Withdraw the waiver of ${rule} in ${path}`}
                  onClick={() => withdraw(index)}
                >
                  Withdraw
                </Button>
              </Stack>
            );
          })}
        </Box>
      </Panel>
    </div>
  );
}
