import ArrowDownwardRounded from '@mui/icons-material/ArrowDownwardRounded';
import ArrowUpwardRounded from '@mui/icons-material/ArrowUpwardRounded';
import ArticleOutlined from '@mui/icons-material/ArticleOutlined';
import Box from '@mui/material/Box';
import ListItemButton from '@mui/material/ListItemButton';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useState } from 'react';
import { helpPagesOf, shownText } from '../../../project/desktop/desktop';
import { helpPageAt, withHelpPage, withoutHelpPage } from '../../../project/desktop/edits';
import { editProject } from '../../store/project-store';
import { AddButton, RemoveButton } from '../../ui/conf/parts';
import { IconAction } from '../../ui/IconAction';
import { Panel } from '../../ui/Panel';
import { editDesktop, useDesktop } from './edits';
import { HelpPageEditor } from './HelpPageEditor';

export function HelpPanel({ language }: { language: string }) {
  const desktop = useDesktop();
  const [wanted, choose] = useState<number[]>([]);
  const at = helpPageAt(desktop.help, wanted) ? wanted : [];
  const page = helpPageAt(desktop.help, at);
  const [parent, position = 0] = [at.slice(0, -1), at.at(-1)];
  const siblings = at.length > 0 ? (helpPageAt(desktop.help, parent)?.pages?.length ?? 0) : 0;

  function add(): void {
    editProject('add a help page', (project) => withHelpPage(project, at));
    choose(page ? [...at, page.pages?.length ?? 0] : []);
  }
  function move(by: number): void {
    editDesktop('move a help page', ({ help }) => {
      const pages = helpPageAt(help, parent)?.pages ?? [];
      pages.splice(position + by, 0, ...pages.splice(position, 1));
    });
    choose([...parent, position + by]);
  }
  function remove(): void {
    editProject('remove a help page', (project) => withoutHelpPage(project, at));
    choose(parent);
  }

  return (
    <div data-field="desktop.help">
      <Panel
        title="Help"
        help={`Pages for DSM Help, which its search finds too.${desktop.entries?.length ? '' : ' They belong to the first menu entry, so add one.'}`}
        actions={!page && <AddButton label="Add help" onClick={add} />}
      >
        {page && (
          <>
            <Box sx={{ border: 1, borderColor: 'divider', borderRadius: 1 }}>
              <Box role="group" aria-label="Help pages" sx={{ p: 0.5 }}>
                {helpPagesOf(desktop.help).map((listed) => (
                  <ListItemButton
                    key={listed.at.join()}
                    selected={listed.page === page}
                    aria-current={listed.page === page}
                    onClick={() => choose(listed.at)}
                    sx={{ gap: 1, py: 0.5, pl: 1 + 2.5 * listed.at.length, borderRadius: 0.75 }}
                  >
                    <ArticleOutlined fontSize="small" sx={{ color: 'text.secondary' }} />
                    <Typography noWrap variant="body2">
                      {shownText(desktop, listed.page.title, language) || listed.page.file}
                    </Typography>
                  </ListItemButton>
                ))}
              </Box>
              <Stack direction="row" sx={{ p: 0.5, borderTop: 1, borderColor: 'divider' }}>
                <AddButton label="Add a page inside" onClick={add} />
                <Box sx={{ flex: 1 }} />
                <IconAction
                  label="Move the page up"
                  Icon={ArrowUpwardRounded}
                  disabled={position === 0}
                  onClick={() => move(-1)}
                />
                <IconAction
                  label="Move the page down"
                  Icon={ArrowDownwardRounded}
                  disabled={position >= siblings - 1}
                  onClick={() => move(1)}
                />
                <RemoveButton what={at.length > 0 ? 'the page' : 'all help'} onClick={remove} />
              </Stack>
            </Box>
            <HelpPageEditor {...{ page, at }} />
          </>
        )}
      </Panel>
    </div>
  );
}
