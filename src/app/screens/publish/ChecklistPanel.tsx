import CheckCircleRounded from '@mui/icons-material/CheckCircleRounded';
import DownloadRounded from '@mui/icons-material/DownloadRounded';
import ErrorRounded from '@mui/icons-material/ErrorRounded';
import Box from '@mui/material/Box';
import Checkbox from '@mui/material/Checkbox';
import Link from '@mui/material/Link';
import Typography from '@mui/material/Typography';
import { checklistMarkdown, submissionChecklist } from '../../../build/publish/checklist';
import type { ChecklistItem } from '../../../build/publish/checklist';
import { NOARCH } from '../../../dsm/target';
import { authoredInfo } from '../../../plan/info';
import { displayNameOf } from '../../../project/project';
import { goTo } from '../../shell/routes';
import { useFindings } from '../../store/findings';
import { useProject } from '../../store/project-store';
import { download } from '../../ui/download';
import { IconAction } from '../../ui/IconAction';
import { Panel } from '../../ui/Panel';
import { useRemembered } from './use-remembered';

const TITLE = 'Submit to Synology';
const MAX_REASONS = 3;
const ROW = { display: 'flex', alignItems: 'start', gap: 1, py: 0.35, typography: 'body2' };
const MARK = { fontSize: 18, mt: '1px' };

function JudgedItem({ text, isMet, reasons, infoKey }: ChecklistItem) {
  const mend = () => (infoKey ? goTo('package', `info.${infoKey}`) : goTo('problems'));
  return (
    <Box sx={ROW}>
      {isMet ? (
        <CheckCircleRounded color="success" titleAccess="Met" sx={MARK} />
      ) : (
        <ErrorRounded color="warning" titleAccess="Not met" sx={MARK} />
      )}
      <Box sx={{ flex: 1, overflowWrap: 'anywhere' }}>
        {text}
        {reasons.slice(0, MAX_REASONS).map((reason) => (
          <Box key={reason} sx={{ color: 'text.secondary' }}>
            {reason}
          </Box>
        ))}
      </Box>
      {!isMet && (
        <Link
          component="button"
          onClick={mend}
          aria-label={`${infoKey ? 'Add' : 'Show'}: ${text}`}
          sx={{ font: 'inherit' }}
        >
          {infoKey ? 'Add' : 'Show'}
        </Link>
      )}
    </Box>
  );
}

export function ChecklistPanel() {
  const project = useProject();
  const { findings, waived, checked, failure } = useFindings();
  const [tickedIds, setTickedIds] = useRemembered('checklist');
  // Until the checks have seen this very project, their silence would read as a pass.
  if (checked !== project || failure)
    return <Panel title={TITLE} help={failure ?? 'Checking the package…'} />;

  const ticked = tickedIds.split(' ');
  const toggle = (id: string) =>
    setTickedIds(
      (ticked.includes(id) ? ticked.filter((other) => other !== id) : [...ticked, id]).join(' '),
    );
  const info = authoredInfo(project.document, { cpu: NOARCH, dsm: 7 });
  const groups = submissionChecklist([...findings, ...waived], info, ticked);
  const save = () =>
    download(checklistMarkdown(groups, displayNameOf(project.document)), 'submission-checklist.md');
  return (
    <Panel
      title={TITLE}
      help="What its review asks before it lists a package."
      actions={
        <IconAction
          data-field="publish.checklist"
          label="Download the checklist"
          Icon={DownloadRounded}
          onClick={save}
        />
      }
    >
      {groups.map(({ title, items }) => (
        <div key={title}>
          <Typography variant="h3">{title}</Typography>
          <Box component="ul" sx={{ m: 0, mt: 0.5, p: 0, listStyle: 'none' }}>
            {items.map(({ tickId, ...item }) => (
              <li key={item.text}>
                {tickId ? (
                  <Box component="label" sx={{ ...ROW, cursor: 'pointer' }}>
                    <Checkbox
                      checked={item.isMet}
                      onChange={() => toggle(tickId)}
                      sx={{ p: 0, '& svg': MARK }}
                    />
                    {item.text}
                  </Box>
                ) : (
                  <JudgedItem {...item} />
                )}
              </li>
            ))}
          </Box>
        </div>
      ))}
    </Panel>
  );
}
