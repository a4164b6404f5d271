import { statSync } from 'node:fs';
import { withApp } from '../support/browser.js';
import { commandBuild, nativeBuild } from '../support/command-line.js';
import { medians } from '../support/measure.js';
import { sizeOfFolder, typicalProject } from '../support/projects.js';
import { longTaskRow, megabytes } from '../support/rows.js';

export default withApp(async function* (app, { runs }) {
  const project = typicalProject();
  const { address } = await app.importProject(project);
  const figures = await medians(runs, async () => {
    const [pigz, gzip] = [await nativeBuild(project, 'pigz'), await nativeBuild(project, 'gzip')];
    const command = await commandBuild(project);
    await app.reopen(address);
    await app.longestTask();
    const browser = await app.build();
    const longestTask = await app.longestTask();
    const { path } = await app.download(/^Download .*\.spk$/);
    return {
      ...{ pigz: pigz.time, gzip: gzip.time, command: command.time, browser, longestTask },
      ...{ pigzSize: pigz.size, commandSize: command.size, browserSize: statSync(path).size },
    };
  });

  const work = `Cold build, ${megabytes(sizeOfFolder(project))}`;
  for (const [where, value, size] of [
    ['browser', figures.browser, figures.browserSize],
    ['command line', figures.command, figures.commandSize],
  ]) {
    const pigz = { name: '`tar | pigz`, `md5sum`', value: figures.pigz };
    const gzip = { name: '`tar | gzip`, `md5sum`', value: figures.gzip };
    const pigzSize = { name: '`tar | pigz`', value: figures.pigzSize };
    yield { work, where, value, peer: pigz, limit: 1 };
    yield { work, where, value, peer: gzip, limit: 0.7 };
    yield {
      work: 'Size of the .spk',
      where,
      value: size,
      unit: megabytes,
      peer: pigzSize,
      limit: 1.03,
    };
  }
  yield longTaskRow('a build', figures.longestTask);
});
