import { withApp } from '../support/browser.js';
import { commandBuild } from '../support/command-line.js';
import { medians, remove, scratchFolder } from '../support/measure.js';
import { typicalProject } from '../support/projects.js';

const field = (page, name) => page.locator(`[data-field="${name}"]`).getByRole('textbox').first();

const EDITS = [
  {
    work: 'an edit to INFO',
    limit: 0.1,
    section: 'Package',
    edit: (page, round) => field(page, 'info.description').fill(`Round ${round}`),
  },
  {
    work: 'an edit to a script',
    limit: 0.1,
    section: 'Scripts',
    async edit(page, round) {
      await page.locator('.cm-content').first().press('Control+End');
      await page.keyboard.insertText(`\n# Round ${round}\n`);
    },
  },
  {
    work: 'a version change',
    limit: 0.3,
    section: 'Package',
    edit: (page, round) => field(page, 'info.version').fill(`2.0.${round}-1`),
  },
  {
    work: 'one small file is added',
    limit: 0.3,
    section: 'Files',
    async edit(page, round) {
      const file = {
        name: `notes-${round}.txt`,
        mimeType: 'text/plain',
        buffer: Buffer.from('Hi'),
      };
      const area = page.getByRole('group', { name: 'Add files' });
      await area.locator('input:not([webkitdirectory])').setInputFiles(file);
    },
  },
];

export default withApp(async function* (app, { runs }) {
  const project = typicalProject();
  const { address } = await app.importProject(project);
  const browser = await medians(runs, async (round) => {
    await app.reopen(address);
    const times = { cold: await app.build() };
    for (const { work, section, edit } of EDITS) {
      await app.openSection(section);
      await edit(app.page, round);
      await app.settle();
      times[work] = await app.build();
    }
    await app.page.getByTestId('save-status').getByText('Saved').waitFor();
    return times;
  });
  const peer = { name: 'cold build', value: browser.cold };
  for (const { work, limit } of EDITS) {
    yield { work: `Rebuild after ${work}`, where: 'browser', value: browser[work], peer, limit };
  }

  const command = await medians(runs, async () => {
    const cache = scratchFolder();
    const cold = await commandBuild(project, { cache });
    const warm = await commandBuild(project, { cache, flags: ['--version', '2.0.0-1'] });
    remove(cache);
    return { cold: cold.time, warm: warm.time };
  });
  yield {
    work: 'Rebuild after a version change',
    where: 'command line',
    value: command.warm,
    peer: { name: 'cold build', value: command.cold },
  };
});
