import { displayNameOf } from '../project';
import { samplePage } from './page';
import { withPayloadIn, withSamples } from './payload';
import type { Template } from './template';
import { SITE_FOLDER, withWebsite } from './website';

export const staticSite: Template = {
  id: 'static-site',
  title: 'Static website',
  summary: 'HTML, scripts and images, served by Web Station.',
  apply(blank) {
    const page = samplePage(
      displayNameOf(blank.document),
      `<p>Your site works. Put its files in the package's <code>${SITE_FOLDER}</code> folder.</p>`,
    );
    const project =
      blank.files.size > 0
        ? withPayloadIn(blank, SITE_FOLDER)
        : withSamples(blank, { [`${SITE_FOLDER}/index.html`]: page });
    return withWebsite(project, { service: { type: 'static' } });
  },
};
