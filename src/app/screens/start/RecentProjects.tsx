import DeleteOutlineRounded from '@mui/icons-material/DeleteOutlineRounded';
import Box from '@mui/material/Box';
import ButtonBase from '@mui/material/ButtonBase';
import Typography from '@mui/material/Typography';
import { useEffect, useState } from 'react';
import { hrefOf } from '../../shell/routes';
import type { ProjectRecord } from '../../storage/database';
import { deleteProject, listProjects } from '../../storage/projects';
import { forgetStored, saveNow } from '../../store/autosave';
import { reportError } from '../../store/notices';
import { ConfirmDialog } from '../../ui/ConfirmDialog';
import { IconAction } from '../../ui/IconAction';
import { PngImage } from '../../ui/PngImage';
import { CARD, CardGrid } from './CardGrid';

const DATE_FORMAT = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function RecentProjects() {
  const [projects, setProjects] = useState<ProjectRecord[]>([]);
  const [doomed, setDoomed] = useState<ProjectRecord>();
  useEffect(() => {
    // Where storage is refused there is nothing to list, and an open project has a banner that says so.
    saveNow().then(listProjects).then(setProjects, console.warn);
  }, []);
  if (projects.length === 0) return null;

  async function remove({ id }: ProjectRecord) {
    setDoomed(undefined);
    await deleteProject(id);
    forgetStored(id);
    setProjects(await listProjects());
  }

  return (
    <>
      <CardGrid title="Your projects">
        {projects.map((project) => (
          <Box component="li" key={project.id} sx={{ ...CARD, alignItems: 'center', pr: 1 }}>
            <ButtonBase
              href={hrefOf({ projectId: project.id })}
              sx={{
                flex: 1,
                minWidth: 0,
                justifyContent: 'start',
                gap: 1.5,
                p: 1.5,
                borderRadius: 1.5,
              }}
            >
              <PngImage png={project.icon} size={40} />
              <Box sx={{ minWidth: 0 }}>
                <Typography noWrap sx={{ fontWeight: 600 }}>
                  {project.name}
                </Typography>
                <Typography noWrap variant="body2" sx={{ color: 'text.secondary', fontSize: 12 }}>
                  {project.version} · {DATE_FORMAT.format(project.savedAt)}
                </Typography>
              </Box>
            </ButtonBase>
            <IconAction
              label={`Delete ${project.name}`}
              Icon={DeleteOutlineRounded}
              onClick={() => setDoomed(project)}
            />
          </Box>
        ))}
      </CardGrid>
      {doomed && (
        <ConfirmDialog
          title={`Delete ${doomed.name}?`}
          action="Delete"
          destructive
          onConfirm={() => remove(doomed).catch(reportError)}
          onClose={() => setDoomed(undefined)}
        >
          The project and its files are removed from this browser for good. Any .spkproj file that
          you saved is not touched.
        </ConfirmDialog>
      )}
    </>
  );
}
