import { withApp } from '../support/browser.js';
import { medians } from '../support/measure.js';
import { typicalProject } from '../support/projects.js';
import { longTaskRow } from '../support/rows.js';

export default withApp(async function* (app, { runs }) {
  const { longest } = await medians(runs, async () => {
    await app.importProject(typicalProject());
    await app.settle();
    return { longest: await app.longestTask() };
  });
  yield longTaskRow("a folder's import and its check", longest);
});
