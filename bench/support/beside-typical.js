import { withApp } from './browser.js';
import { commandBuild } from './command-line.js';
import { medians } from './measure.js';
import { typicalProject } from './projects.js';

/** A scenario that times a project's cold build beside that of the typical project. */
export const besideTypical = ({ work, makeProject, peerName, limit }) =>
  withApp(async function* (app, { runs }) {
    const [project, typical] = [makeProject(), typicalProject()];
    const addresses = new Map();
    for (const path of [project, typical]) {
      addresses.set(path, (await app.importProject(path)).address);
    }
    const builders = {
      browser: (path) => app.reopen(addresses.get(path)).then(app.build),
      'command line': async (path) => (await commandBuild(path)).time,
    };
    for (const [where, build] of Object.entries(builders)) {
      const round = async () => ({ value: await build(project), peer: await build(typical) });
      const { value, peer } = await medians(runs, round);
      yield { work, where, value, peer: { name: peerName, value: peer }, limit };
    }
  });
