import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BlobStore } from '../base/blob-store';
import { file, subtree } from '../base/entry';
import { decodeText } from '../base/text';
import { readUiStrings, writeUiStrings } from '../dsm/desktop/ui-strings';
import { withHelpPage, withoutHelpPage } from '../project/desktop/edits';
import { takeUiIntoForms } from '../project/desktop/import';
import { blankProject } from '../project/new-project';
import { withDocument, withFiles } from '../project/project';
import { plannedFiles } from '../testing/projects';
import { lacks, shared } from '../testing/tools';

const blank = blankProject({ name: 'my-app', now: new Date(0) });
const APP = 'SYNO.SDS._ThirdParty.App.my_app';
const withDesktop = (desktop) =>
  withDocument(blank, (document) => void (document.desktop = desktop));
const withPayload = (texts, project = blank) =>
  withFiles(
    project,
    Object.entries(texts).map(([path, text]) => [`payload/${path}`, file(text)]),
  );
const take = (project) => takeUiIntoForms(project, new BlobStore());

const packed = (project, dsm = 7) => plannedFiles(project, { dsm, cpu: 'noarch' });
const entryIn = (files) => JSON.parse(files['ui/config'])['.url'][APP];

describe('the main menu', () => {
  test('an empty entry is complete, with seven icons', () => {
    const files = packed(withDesktop({ entries: [{ desc: 'Say "hi"\n' }] }));
    expect(entryIn(files)).toEqual({
      type: 'url',
      title: 'My App',
      desc: 'Say "hi"\n',
      icon: 'images/icon_{0}.png',
      url: '/webman/3rdparty/my-app/index.html',
    });
    expect(files.info).toMatchObject({ dsmuidir: 'ui', dsmappname: APP });
    for (const size of [16, 24, 32, 48, 64, 72, 256])
      expect(files).toHaveProperty([`ui/images/icon_${size}.png`]);
  });

  test('a window becomes a tab on DSM 7', () => {
    const project = withDesktop({ entries: [{ type: 'window' }] });
    expect([6, 7].map((dsm) => entryIn(packed(project, dsm)).type)).toEqual(['legacy', 'url']);
  });

  test('nothing is written outside the payload', () => {
    const files = packed(withDesktop({ entries: [{ icon: '../../x_{0}.png' }], folder: 'a' }));
    expect(Object.keys(files).filter((path) => path.includes('..'))).toEqual([]);
  });
});

describe('strings', () => {
  test('English fills the gaps, and notifications are preloaded', () => {
    const strings = {
      'app:title': { enu: 'The "app"', ger: 'Die App' },
      'notification:done': { enu: 'Two\nlines' },
    };
    const files = packed(withDesktop({ entries: [{ title: 'app:title' }], strings }));
    expect(files['ui/texts/ger/strings']).toBe(
      '[app]\ntitle="Die App"\n\n[notification]\ndone="Two lines"\n',
    );
    expect(files['ui/texts/enu/strings']).toContain('title="The \\"app\\""');
    expect(entryIn(files)).toMatchObject({ texts: 'texts', preloadTexts: ['notification:done'] });
  });

  test('are read as people write them', () => {
    const strings = readUiStrings(
      '# note\n [app] \nname\t=  "A "b" = c"\nbare=x\n[b]\nc="\\"d\\"" # why',
      'strings',
    );
    expect(Object.fromEntries(strings)).toEqual({
      'app:name': 'A "b" = c',
      'app:bare': 'x',
      'b:c': '"d"',
    });
    expect(readUiStrings(writeUiStrings(strings), 'strings')).toEqual(strings);
    expect(() => readUiStrings('[a]\noops', 'strings')).toThrow('strings, line 2');
  });
});

describe('help', () => {
  test('has a tree of string keys, a search entry and the indexdb worker', () => {
    const help = {
      title: 'Guide',
      file: 'index.html',
      pages: [{ title: 'help:a', file: 'a.html', pages: [{ title: 'B', file: 'b.html' }] }],
    };
    const desktop = { entries: [{}], help, strings: { 'help:a': { enu: 'A', fre: 'À' } } };
    const files = packed(
      withPayload(
        {
          'all/ui/help/enu/a.html': 'a',
          'all/ui/help/enu/b.html': 'b',
          'all/ui/help/fre/b.html': 'bé',
        },
        withDesktop(desktop),
      ),
    );
    const [tree, strings] = [
      JSON.parse(files['ui/helptoc.conf']),
      readUiStrings(files['ui/texts/fre/strings'], ''),
    ];
    expect(tree).toMatchObject({
      app: APP,
      content: 'index.html',
      stringset: 'texts',
      helpset: 'help',
    });
    expect(
      [tree, tree.toc[0], tree.toc[0].nodes[0], JSON.parse(files['ui/index.conf'])].map(
        ({ title }) => strings.get(title),
      ),
    ).toEqual(['Guide', 'À', 'B', 'My App']);
    expect([files['ui/help/fre/a.html'], files['ui/help/fre/b.html']]).toEqual(['a', 'bé']);
    expect(JSON.parse(files['conf/resource']).indexdb['help-index']['conf-relpath']).toBe(
      'ui/helptoc.conf',
    );
  });

  test('pages are added and removed with their files and titles', () => {
    const project = withHelpPage(withHelpPage(withHelpPage(blank, []), []), [0]);
    expect([...subtree(project.files, 'payload/all/ui/help/enu').keys()]).toEqual([
      'index.html',
      'page.html',
      'page_2.html',
    ]);
    expect(withoutHelpPage(project, [0])).toEqual(withHelpPage(blank, []));
    expect(withoutHelpPage(project, [])).toEqual(blank);
  });
});

describe("a menu among the author's files", () => {
  const config = JSON.stringify({
    '.url': {
      'a.b': {
        type: 'url',
        title: 'app:t',
        icon: 'i_{0}.png',
        url: '/',
        port: 80,
        allUsers: 'yes',
      },
    },
  });

  test('moves into the forms with its strings and help', async () => {
    const before = withPayload(
      {
        'x86_64/app/config': config,
        'armv8/app/config': config,
        'all/app/texts/enu/strings': '[app]\nt="T"',
        'all/app/texts/fre/strings': 'no strings',
        'all/app/helptoc.conf': '{"app":"a.b","title":"app:t","content":"i.html","toc":[]}',
      },
      withDocument(blank, ({ info }) =>
        Object.assign(info, { dsmuidir: 'app', dsmappname: 'a.b' }),
      ),
    );
    const { project, notes } = await take(before);
    expect(project.document.desktop).toEqual({
      folder: 'app',
      entries: [
        {
          id: 'a.b',
          type: 'url',
          title: 'app:t',
          icon: 'i_{0}.png',
          url: '/',
          extra: { port: 80, allUsers: 'yes' },
        },
      ],
      strings: { 'app:t': { enu: 'T' } },
      help: { title: 'app:t', file: 'i.html' },
    });
    expect([...project.files.keys()]).toEqual(['payload/all/app/texts/fre/strings']);
    expect(notes).toEqual([expect.stringContaining('app/texts/fre/strings, line 1')]);
    expect(packed(project).info).toMatchObject({ dsmuidir: 'app', dsmappname: 'a.b' });
  });

  test('says when it had to guess the encoding', async () => {
    const latin = new Uint8Array(Buffer.from(config.replace('app:t', 'Café'), 'latin1'));
    const { project, notes } = await take(withPayload({ 'all/ui/config': latin }));
    expect(project.document.desktop.entries[0].title).toBe('Café');
    expect(notes).toEqual([expect.stringContaining('ui/config is not UTF-8')]);
  });

  test.each([
    [{ 'all/ui/config': '{"a": "b" "c"}' }, 'ui/config, line 1'],
    [{ 'all/ui/config': '[]' }, 'one object'],
    [{ 'dsm6/ui/config': config, 'dsm7/ui/config': '{}' }, 'differs from build to build'],
  ])('is refused with the cause: %j', async (texts, cause) => {
    await expect(take(withPayload(texts))).rejects.toThrow(cause);
  });

  test.skipIf(lacks(shared('samples/uiconfig')))(
    'published ones are written back with the same meaning',
    async () => {
      const withoutEntry = [];
      for (const name of readdirSync(shared('samples/uiconfig'))) {
        const bytes = new Uint8Array(readFileSync(shared(`samples/uiconfig/${name}`)));
        const { project } = await take(withPayload({ 'all/ui/config': bytes }));
        expect(project.files.size).toBe(0);
        for (const dsm of [6, 7]) {
          expect(JSON.parse(packed(project, dsm)['ui/config']), name).toEqual(
            JSON.parse(decodeText(bytes).text),
          );
        }
        if (project.document.desktop.entries.length === 0) withoutEntry.push(name.split('__')[1]);
      }
      // One is empty, and the other is in a shape that DSM does not read.
      expect(withoutEntry).toEqual(['synology-gitlab-ce', 'n8n-synology-package']);
    },
  );
});
