import { linkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateKey } from 'openpgp';
import { withApp } from '../support/browser.js';
import { commandBuild } from '../support/command-line.js';
import { medians, memoryGrowth, remove, scratchFolder } from '../support/measure.js';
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

  await app.reopen(address);
  await app.openSection('Signing');
  await app.page
    .getByRole('group', { name: 'Drop a private key' })
    .locator('input')
    .setInputFiles(key);
  await app.page.getByText('Another key').waitFor();
  await app.longestTask();
  await step('browser: build and sign', async () => ({ time: await app.build() }));
  figures.longestTask = await app.longestTask();

  await app.reopen(address);
  const saved = await step('browser: save', () => app.download('Save as .spkproj'));
  const spkproj = join(scratchFolder(), 'bench.spkproj');
  linkSync(saved.path, spkproj);
  await app.page.goto(app.url);
  await step('browser: import', () => app.importProject(spkproj));
  for (const path of [saved.path, spkproj]) remove(path);

  await app.page.goto('about:blank');
  await app.settle();
  await step('command line: build and sign', () =>
    commandBuild(project, { flags: ['--key', key] }),
  );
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
  yield longTaskRow(`the ${huge.size} build`, huge.figures.longestTask);
});
