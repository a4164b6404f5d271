import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { tarContents } from '../../archive/tar-writer';
import { BlobStore } from '../../base/blob-store';
import { joinContents } from '../../base/content';
import { file } from '../../base/entry';
import { defaultArch } from '../../dsm/platforms/arch';
import { writeInfo } from '../../dsm/info/info';
import { parseBaseUrl, readCatalog } from './catalog';
import { packageSource } from './package-source';
import { answerQuery } from './query';

const store = new BlobStore();
const BASE = 'https://example.com/nas/';
const DSM_6 = { os_min_ver: '6.1-15047' };

async function spk(name, info = {}, extra = []) {
  const values = { package: 'demo', version: '1.0-1', os_min_ver: '7.0-40000', ...info };
  const members = [
    { path: 'INFO', ...file(writeInfo(new Map(Object.entries(values)))) },
    ...extra.map((path) => ({ path, ...file(path) })),
  ];
  return { name: `${name}.spk`, content: await joinContents(tarContents(members, 0), store) };
}

async function source(...packages) {
  const options = { baseUrl: BASE, publicKeys: [] };
  const made = await packageSource(await Promise.all(packages), store, options);
  const at = (wanted) => made.files.find(({ path }) => path === wanted)?.content;
  const names = ({ packages }) => packages.map(({ link }) => /(\w+)\.spk$/.exec(link)[1]);
  const catalog = readCatalog(at('catalog.json'), 'catalog.json');
  const answer = (query) => answerQuery(catalog, new URLSearchParams(query), BASE);
  const offers = made.feeds.map(({ path }) => [path, names(JSON.parse(at(path)))]);
  return {
    ...made,
    at,
    answer,
    offers: Object.fromEntries(offers),
    ask: (query) => names(answer(query)),
  };
}

describe('static feeds', () => {
  test('an entry says what Package Center needs', async () => {
    const info = {
      arch: 'armv8',
      displayname: 'Demo',
      description: 'Text',
      install_dep_packages: 'Perl',
    };
    const made = await spk('a b', info, ['PACKAGE_ICON.PNG', 'WIZARD_UIFILES/upgrade_uifile.sh']);
    const { at } = await source(made);
    expect(JSON.parse(at('armv8-dsm7.json'))).toEqual({
      packages: [
        {
          package: 'demo',
          version: '1.0-1',
          dname: 'Demo',
          desc: 'Text',
          link: `${BASE}packages/a_b.spk`,
          md5: createHash('md5').update(made.content).digest('hex'),
          size: made.content.length,
          thumbnail: [`${BASE}icons/a_b-small.png`],
          snapshot: [],
          qinst: true,
          qupgrade: false,
          qstart: true,
          startable: 'yes',
          deppkgs: 'Perl',
          conflictpkgs: null,
          download_count: 0,
          recent_download_count: 0,
        },
      ],
    });
    expect(at('packages/a_b.spk')).toBe(made.content);
    expect(Buffer.from(at('icons/a_b-small.png')).toString()).toBe('PACKAGE_ICON.PNG');
  });

  test.each([
    [{}, ['LICENSE'], [false, false, false]],
    [{}, ['WIZARD_UIFILES/install_uifile_ger'], [false, true, false]],
    [{}, ['WIZARD_UIFILES/uninstall_uifile'], [true, true, true]],
    [{ ctl_stop: 'no' }, [], [true, true, false]],
  ])('quick install, upgrade and start with %j and %j', async (info, members, expected) => {
    const [entry] = JSON.parse(
      (await source(spk('a', info, members))).at('x86_64-dsm7.json'),
    ).packages;
    expect([entry.qinst, entry.qupgrade, entry.qstart]).toEqual(expected);
  });

  test('each CPU and DSM gets the newest, most particular build of each package', async () => {
    const { offers, warnings } = await source(
      spk('any'),
      spk('arm', { arch: defaultArch('armv7') }),
      spk('old', { arch: 'x86_64', version: '0.9-7' }),
      spk('other', { arch: 'armv8', package: 'other' }),
      spk('six', { ...DSM_6, arch: 'ppc' }),
      spk('module', { arch: 'apollolake' }),
    );
    expect(offers).toEqual({
      'x86_64-dsm7.json': ['any'],
      'apollolake-dsm7.json': ['module'],
      'armv8-dsm7.json': ['any', 'other'],
      'armv7-dsm7.json': ['arm'],
      'i686-dsm7.json': ['any'],
      'ppc-dsm6.json': ['six'],
    });
    expect(warnings).toEqual([expect.stringMatching(/old.spk is in no feed/)]);
  });

  test('a beta is marked for DSM 6 alone, and gives way to a release', async () => {
    const beta = { beta: 'yes', version: '2.0-1' };
    const { at } = await source(spk('b7', beta), spk('b6', { ...beta, ...DSM_6 }));
    const marks = [6, 7].map((dsm) => JSON.parse(at(`armv8-dsm${dsm}.json`)).packages[0].beta);
    expect(marks).toEqual([true, undefined]);
    expect((await source(spk('b', beta), spk('a'))).offers['armv8-dsm7.json']).toEqual(['a']);
  });

  test('an icon inside INFO becomes a file', async () => {
    const { at } = await source(spk('a', { package_icon: btoa('picture') }));
    expect(Buffer.from(at('icons/a-small.png')).toString()).toBe('picture');
    expect(at('catalog.json')).not.toContain('package_icon');
  });

  test('the index page keeps text as text', async () => {
    const { at } = await source(spk('a', { displayname: '</title><b>', description: '<img>' }));
    expect(at('index.html')).not.toMatch(/<b>|<img>/);
  });

  test('one name cannot stand for two packages', async () => {
    expect((await source(spk('a'), spk('a'))).offers['armv8-dsm7.json']).toEqual(['a']);
    await expect(source(spk('a'), spk('a', { version: '2' }))).rejects.toThrow(/both called a.spk/);
  });
});

describe('answering a NAS', () => {
  const DS920 = 'arch=geminilake&unique=synology_geminilake_920%2B';

  test.each([
    [`${DS920}&major=7&minor=1&build=42962`, ['intel']],
    [`${DS920}&major=7&minor=2&build=72806`, ['newer']],
    [`${DS920}&major=7&minor=3&build=86009`, ['intel']],
    [`${DS920}&major=7&minor=2&build=72806&package_update_channel=beta`, ['beta']],
    [`${DS920}&major=6&minor=2&build=25556`, ['six']],
    [`${DS920}&major=6&minor=0&build=7321`, []],
    [`${DS920}&build=25556`, ['six']],
    [`${DS920}&major=8&minor=0&build=99999`, []],
    ['arch=geminilake&unique=synology_geminilake_220%2B&major=7&minor=2&build=72806', ['intel']],
    ['arch=braswell&major=7&minor=1&build=42962', []],
    ['arch=alpine&major=7&minor=1&build=42962', ['arm']],
    ['arch=armada38x&major=7&minor=1&build=42962', []],
    ['arch=88f6282&major=6&minor=2&build=25556', ['six']],
    ['arch=future&major=7&minor=4&build=90080', ['arm']],
  ])('%s gets %j', async (query, expected) => {
    const { ask } = await source(
      spk('intel', { arch: 'x86_64', exclude_arch: 'braswell' }),
      spk('newer', {
        arch: 'x86_64',
        version: '1.0-10',
        os_min_ver: '7.2-63134',
        os_max_ver: '7.2-99999',
        exclude_model: 'synology_geminilake_220+',
      }),
      spk('beta', { arch: 'x86_64', version: '2.0-1', beta: 'yes' }),
      spk('arm', { arch: 'armv7 future' }),
      spk('six', { ...DSM_6, arch: 'x86_64 88f6281' }),
    );
    expect(ask(query)).toEqual(expected);
  });

  test('in its language, and with key rings for DSM 6 alone', async () => {
    const texts = { description: 'Hello', description_ger: 'Hallo' };
    const { answer } = await source(spk('a', texts), spk('b', { ...texts, ...DSM_6 }));
    expect(answer(`${DS920}&major=6&language=fre`)).toMatchObject({
      packages: [{ desc: 'Hello' }],
      keyrings: [],
    });
    expect(answer(`${DS920}&major=7&language=ger`)).toEqual({
      packages: [expect.objectContaining({ desc: 'Hallo' })],
    });
  });
});

test('a base URL names a folder on the web', () => {
  expect(parseBaseUrl(' https://example.com/my nas ')).toBe('https://example.com/my%20nas/');
  expect(() => parseBaseUrl('example.com')).toThrow(/must start with/);
  expect(() => parseBaseUrl('https://example.com/?a')).toThrow(/must name a folder/);
});
