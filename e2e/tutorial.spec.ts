import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { CLI, lacks, output, ROOT, scratchFolder } from '../src/testing/tools';
import { downloadFrom, expect, openSection, startWithFiles, test } from './support/app';
import { unzip } from './support/build';

const TUTORIAL = readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8');
const [PROGRAM, COMMANDS] = [...TUTORIAL.matchAll(/```sh\n([^]*?)```/g)].map(([, code]) => code);

test.skip(() => lacks('tar', 'unzip'));

test('the steps in the browser', async ({ page }) => {
  // Each control is taken from the page's words in bold, in order, so the two cannot drift apart.
  const labels = [...TUTORIAL.matchAll(/\*\*(.+?)\*\*/g)].map(([, label]) => label);
  const next = (role, exact = true) => page.getByRole(role, { name: labels.shift(), exact });
  const nextSection = () => openSection(page, labels.shift());

  await startWithFiles(page, [{ name: 'hello', content: PROGRAM }]);
  await nextSection();
  await next('textbox').fill('A newcomer');
  await nextSection();
  await next('button', false).click();
  await next('textbox').fill('8080');
  await next('switch', false).click();
  await next('button').click();

  await nextSection();
  const port = page.getByRole('region', { name: 'Wizard preview' }).getByRole('textbox');
  await port.fill('99999');
  await port.blur();
  await expect(port).toHaveAttribute('aria-invalid', 'true');

  await nextSection();
  await next('button').click();
  await expect(page.getByRole('group', { name: 'Uninstall', exact: true })).toBeVisible();
  await expect(page.getByRole('img', { name: 'Failed' })).toHaveCount(0);

  await next('button').click();
  const folder = unzip(await downloadFrom(next('button')));
  expect(labels).toEqual([]);
  for (const dsm of [6, 7]) {
    const member = (path) =>
      output('tar', ['-xOf', join(folder, `hello-1.0.0-0001-noarch-dsm${dsm}.spk`), path]);
    expect(member('INFO')).toMatch(/maintainer="A newcomer"[^]*dsmuidir="ui"/);
    expect(member('WIZARD_UIFILES/install_uifile')).toContain('"8080"');
  }
});

test('the steps on the command line', () => {
  const [cwd, bin] = [scratchFolder(), scratchFolder()];
  writeFileSync(join(cwd, 'hello'), PROGRAM);
  writeFileSync(
    join(bin, 'spk-designer'),
    `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`,
    { mode: 0o755 },
  );
  const env = {
    ...process.env,
    PATH: bin + delimiter + process.env.PATH,
    XDG_CACHE_HOME: scratchFolder(),
  };
  expect(output('sh', ['-ec', COMMANDS], { cwd, env })).toContain(
    'hello-1.0.0-0001-noarch-dsm7.spk',
  );
});
