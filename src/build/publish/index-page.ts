import { formatSize } from '../../base/bytes';
import { baseName } from '../../base/paths';
import { coveredPlatforms } from '../../dsm/platforms/arch';
import { cpuLabel } from '../../dsm/platforms/cpus';
import { PLATFORMS } from '../../dsm/platforms/platforms';
import { DSM_MAJORS, type DsmMajor } from '../../dsm/target';
import { dsmSeries, minimumDsm } from '../../dsm/versions';
import { infoOf, urlIn, type Catalog, type Listing } from './catalog';
import { newestOfEach } from './feed';
import style from './index-page.css?raw';
import type { StaticFeed } from './static-feeds';

export const INDEX_FILE = 'index.html';
export const PUBLIC_KEY_FILE = 'publisher.asc';

const FILTER_SCRIPT = `
const field = document.querySelector('input');
const plain = (text) => text.toLowerCase().replace(/[ -]/g, '');
field.hidden = false;
field.oninput = () => {
  for (const group of document.querySelectorAll('section')) {
    const models = [...group.querySelectorAll('.models span')];
    for (const model of models) model.hidden = !plain(model.textContent).includes(plain(field.value));
    group.hidden = models.every((model) => model.hidden);
  }
  document.getElementById('none').hidden = !!document.querySelector('section:not([hidden])');
};`;

const escape = (text = '') => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
const relative = (path: string) => escape(urlIn('', path));
const nameOf = ({ info }: Listing) => info.displayname || info.package;

function packageCard(listing: Listing): string {
  const { info, largeIcon = listing.smallIcon } = listing;
  return `<article>
${largeIcon ? `<img src="${relative(largeIcon)}" alt="" width="64" height="64">` : ''}
<div><h2>${escape(nameOf(listing))} <small>${escape(info.version)}</small></h2>
<p>${escape(info.description)}</p></div>
</article>`;
}

function download(listing: Listing): string {
  const lowest = minimumDsm(infoOf(listing));
  const facts = [formatSize(listing.size), lowest && `DSM ${dsmSeries(lowest)} or later`];
  return `<p><a href="${relative(listing.path)}">${escape(baseName(listing.path))}</a>
<small>${facts.filter(Boolean).join(', ')}</small></p>`;
}

function offer(dsm: DsmMajor, listings: Listing[], sourceUrl: string): string {
  const body = `<p><code>${escape(sourceUrl)}</code></p>${listings.map(download).join('')}`;
  return `<div><h4>DSM ${dsm}</h4>${listings.length ? body : '<p><small>No package</small></p>'}</div>`;
}

/** Models that get the same answers share a section. */
function modelSections(feeds: StaticFeed[], sourceUrlOf: (feed: StaticFeed) => string): string[] {
  const modelsOf = (listing: Listing) =>
    coveredPlatforms(infoOf(listing), listing.dsm).flatMap(({ models }) => models);
  const reach = new Map(feeds.flatMap(({ listings }) => listings.map((l) => [l, modelsOf(l)])));
  const groups = new Map<string, { cpu: string; offers: string; models: string[] }>();
  for (const { name, cpu, models } of PLATFORMS) {
    const own = feeds.filter(({ platforms }) => platforms.includes(name));
    for (const model of own.length ? models : []) {
      const offerFor = (dsm: DsmMajor) => {
        const feed = own.find((each) => each.dsm === dsm);
        const listings = feed?.listings.filter((listing) => reach.get(listing)?.includes(model));
        return offer(dsm, listings ?? [], feed ? sourceUrlOf(feed) : '');
      };
      const offers = DSM_MAJORS.toReversed().map(offerFor).join('\n');
      const group = groups.get(cpu + offers) ?? { cpu, offers, models: [] };
      groups.set(cpu + offers, group);
      group.models.push(model);
    }
  }
  const largestFirst = [...groups.values()].sort((a, b) => b.models.length - a.models.length);
  return largestFirst.map(({ cpu, offers, models }) => {
    const names = models.sort().map((model) => `<span>${model}</span>`);
    return `<section><h3>${cpuLabel(cpu)}</h3>
<p class="models">${names.join(' ')}</p>
<div class="offers">${offers}</div></section>`;
  });
}

/** Tells a NAS owner which source URL or file suits their model. */
export function indexPage(
  { packages, keyrings }: Catalog,
  feeds: StaticFeed[],
  sourceUrlOf: (feed: StaticFeed) => string,
): string {
  const newest = newestOfEach(packages);
  const title = escape(`${newest.map(nameOf).join(', ')} for Synology NAS`);
  const keyNote = `<p>On DSM 6, the package source also supplies the
<a href="${PUBLIC_KEY_FILE}">publisher’s key</a>. For a manual install, import it in Package Center’s settings.</p>`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${style}</style>
<main>
<h1>${title}</h1>
${newest.map(packageCard).join('\n')}
<h2>Install</h2>
<p>Find your model below; Control Panel › Info Center shows it, and your DSM version. To get updates
too, add its address in Package Center › Settings › Package Sources. Or download its file, and choose
Manual Install in Package Center.</p>
${keyrings.length ? keyNote : ''}
<input type="search" hidden aria-label="Your model" placeholder="Your model, such as DS920+">
${modelSections(feeds, sourceUrlOf).join('\n')}
<p id="none" hidden>No package is listed for that model. If it is a new one, choose by its CPU.</p>
</main>
<script>${FILTER_SCRIPT}</script>
</html>
`;
}
