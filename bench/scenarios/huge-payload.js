import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateKey } from 'openpgp';
import { withApp } from '../support/browser.js';
import { commandBuild } from '../support/command-line.js';
import {
  CLI,
  medians,
  memoryGrowth,
  remove,
  scratchFolder,
  timeCommand,
} from '../support/measure.js';
import { projectOfCopies, sizeOfFolder } from '../support/projects.js';
import { longTaskRow, megabytes } from '../support/rows.js';

const COPIES = 10;
// Each round writes several gigabytes.
const MAX_RUNS = 3;

async function newKeyFile() {
  const { privateKey } = await generateKey({
    type: 'rsa',
    rsaBits: 3072,
    userIDs: { name: 'Bench' },
  });
  const path = join(scratchFolder(), 'key.asc');
  writeFileSync(path, privateKey);
  return path;
}

/** Times and memory of each step, by `<where>: <step>` and the same with ` memory`. */
async function measureSteps(app, { project, address }, key) {
  const figures = {};
  async function step(name, work) {
    const { result, growth } = await memoryGrowth(work);
    Object.assign(figures, { [name]: result.time, [`${name} memory`]: growth });
    return result;
  }

  const folder = scratchFolder();
  async function keep(download, name) {
    renameSync((await download).path, join(folder, name));
    return join(folder, name);
  }

  await app.reopen(address);
  await app.openSection('Signing');
  await app.page
    .getByRole('group', { name: 'Drop a private key' })
    .locator('input')
    .setInputFiles(key);
  await app.page.getByText('Another key').waitFor();
  await app.longestTask();
  await step('browser: build and sign', async () => ({ time: await app.build() }));
  figures.buildTask = await app.longestTask();
  const spk = await keep(app.download(/^Download .*\.spk$/), 'bench.spk');

  await app.reopen(address);
  const save = () => app.download('Save as .spkproj');
  const spkproj = await keep(step('browser: save', save), 'bench.spkproj');
  figures.importTask = 0;
  for (const [name, path] of Object.entries({
    'open the .spkproj': spkproj,
    'import the .spk': spk,
  })) {
    await app.page.goto(app.url);
    await app.settle();
    await step(`browser: ${name}`, () => app.importProject(path));
    await app.settle();
    figures.importTask = Math.max(figures.importTask, await app.longestTask());
  }

  await app.page.goto('about:blank');
  await app.settle();
  const flags = ['--key', key];
  await step('command line: build and sign', () => commandBuild(project, { flags }));
  await step('command line: import the .spk', async () => ({
    time: await timeCommand(process.execPath, [CLI, 'import', spk, join(folder, 'imported')]),
  }));
  remove(folder);
  return figures;
}

export default withApp(async function* (app, { runs }) {
  const key = await newKeyFile();
  async function measure(copies) {
    const project = projectOfCopies(copies);
    const size = megabytes(sizeOfFolder(project));
    const { address } = await app.importProject(project);
    const round = () => measureSteps(app, { project, address }, key);
    const figures = await medians(Math.min(runs, MAX_RUNS), round);
    remove(project);
    return { size, figures };
  }
  const [usual, huge] = [await measure(1), await measure(COPIES)];

  for (const name of Object.keys(huge.figures).filter((key) => `${key} memory` in huge.figures)) {
    const [where, step] = name.split(': ');
    const work = `${huge.size}: ${step}`;
    const peer = { name: usual.size, value: usual.figures[name] };
    yield { work, where, value: huge.figures[name], peer, limit: 11 };
    const growth = huge.figures[`${name} memory`];
    yield { work: `${work}, memory growth`, where, value: growth, unit: megabytes, limit: 500e6 };
  }
  yield longTaskRow(`the ${huge.size} build`, huge.figures.buildTask);
  yield longTaskRow(`the ${huge.size} import and its check`, huge.figures.importTask);
});
