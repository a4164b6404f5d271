import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useEffect } from 'react';
import { DSM_MAJORS, dsmKey } from '../../../dsm/target';
import { enabledMajors, scopeOf, settingsFor, withSettings } from '../../../project/conf/settings';
import { useRequestedField } from '../../shell/routes';
import { choosePreviewTarget, usePreviewTarget } from '../../store/preview';
import { editProject, useDocument } from '../../store/project-store';

type WholeSetting = 'privilege' | 'ports';

/** The form edits whatever the previewed DSM gets, so a link to one major's own field previews that major. */
export function useEditedScope(name: WholeSetting) {
  const requested = useRequestedField();
  useEffect(() => {
    const dsm = DSM_MAJORS.find((major) => requested?.startsWith(`conf.${dsmKey(major)}.`));
    if (dsm) choosePreviewTarget({ dsm });
  }, [requested]);
  const { dsm } = usePreviewTarget();
  return useDocument((document) => scopeOf(document, dsm, name));
}

/** Says which DSM versions the form below reaches, and sets one apart or joins it again. */
export function ScopeBar({ name }: { name: WholeSetting }) {
  const { dsm } = usePreviewTarget();
  const document = useDocument((whole) => whole);
  const isOwn = scopeOf(document, dsm, name) === dsm;
  const sharing = enabledMajors(document).filter(
    (major) => scopeOf(document, major, name) === 'shared',
  );
  const other = enabledMajors(document).find((major) => major !== dsm);

  function toggle(): void {
    const own = isOwn ? undefined : (settingsFor(document, dsm)[name] ?? []);
    editProject(isOwn ? 'use the shared settings' : `set DSM ${dsm} apart`, (project) =>
      withSettings(project, dsm, { [name]: own }),
    );
  }

  return (
    <Stack
      direction="row"
      sx={{
        px: 2.5,
        py: 1,
        columnGap: 2,
        alignItems: 'center',
        flexWrap: 'wrap',
        borderRadius: 1.5,
        bgcolor: 'action.hover',
      }}
    >
      <Typography variant="body2" sx={{ flex: '1 1 200px' }}>
        {isOwn && `DSM ${dsm} has settings of its own, written as they stand.`}
        {!isOwn && `These settings reach DSM ${sharing.join(' and ') || dsm}.`}
        {other &&
          (isOwn || !sharing.includes(other)) &&
          ` Choose DSM ${other} above to see what it gets.`}
      </Typography>
      <Button size="small" onClick={toggle}>
        {isOwn ? 'Use the shared settings' : `Give DSM ${dsm} its own`}
      </Button>
    </Stack>
  );
}
