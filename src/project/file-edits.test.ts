import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { file, FOLDER, sortedEntries } from '../base/entry';
import { InputError } from '../base/errors';
import { parentsOf } from '../base/paths';
import { SEEDED } from '../testing/tools';
import { addFiles, addLayer, ClashError, copyFiles, createNode, deleteFiles } from './file-edits';
import { moveFiles, renameFiles, setModes } from './file-edits';
import { blankProject } from './new-project';
import { withDocument } from './project';

const at = (...paths) => paths.map((path) => `payload/${path}`);

/** "all/a" is a file that holds its own first path, "all/a/" a folder and "all/a -> b" a link. */
function nodes(...lines) {
  return lines.map((line) => {
    const [path, target] = line.split(' -> ');
    const node = target ? { type: 'link', target } : path.endsWith('/') ? FOLDER : file(path);
    return [`payload/${path.replace(/\/$/, '')}`, node];
  });
}

const projectOf = (...lines) =>
  blankProject({ name: 'demo', now: new Date(0), files: new Map(nodes(...lines)) });

function listing({ files }) {
  const lines = [...files].map(([fullPath, node]) => {
    const path = fullPath.replace('payload/', '');
    if (node.type === 'link') return `${path} -> ${node.target}`;
    if (node.type === 'folder') return `${path}/`;
    return node.content === path ? path : `${path} = ${node.content}`;
  });
  return lines.sort();
}

describe('adding', () => {
  const project = projectOf('all/etc/a', 'all/b');
  const incoming = [['payload/all/etc/a', file('new')], ...nodes('all/etc/c')];

  test('asks before it overwrites, then replaces or skips', () => {
    expect(() => addFiles(project, incoming)).toThrow('"etc/a" in Shared already exists.');
    expect(listing(addFiles(project, incoming, 'replace'))).toContain('all/etc/a = new');
    expect(listing(addFiles(project, incoming, 'skip'))).toEqual([
      'all/b',
      'all/etc/a',
      'all/etc/c',
    ]);
  });

  test.each([
    [['all/etc'], /is a folder/],
    [['all/b/'], /is not a folder/],
    [['all/b/c/d'], /"b" in Shared is not a folder/],
    [['all/x', 'all/x/y'], /is not a folder/],
    [['all/x', 'all/x'], /written twice/],
  ])('never trades a folder for a file: %j', (lines, message) => {
    expect(() => addFiles(project, nodes(...lines), 'replace')).toThrow(message);
  });

  const badNames = [
    '',
    '.',
    '../x',
    '/x',
    'x//y',
    'x\ny',
    'x\\y',
    '\ud800',
    '.DS_Store',
    'etc',
    'b',
  ];
  test.each([...badNames, 'é'.repeat(128)])('refuses the name %j', (name) => {
    expect(() => createNode(project, 'payload/all', name, FOLDER)).toThrow(InputError);
  });

  test('makes links, folders and trees', () => {
    const linked = createNode(projectOf(), 'payload/all', 'bin/日本 語', {
      type: 'link',
      target: '/bin/sh',
    });
    const grown = addLayer(createNode(linked, 'payload/all', 'var', FOLDER), 'alpine-dsm7');
    expect(listing(grown)).toEqual(['all/bin/日本 語 -> /bin/sh', 'all/var/', 'alpine-dsm7/']);
    expect(() => addLayer(grown, 'alpine-dsm7')).toThrow(/already/);
    expect(() => addLayer(grown, 'amd64')).toThrow(/neither a CPU/);
    expect(() => createNode(grown, 'payload/all', 'x', { type: 'link', target: '' })).toThrow(
      /points to/,
    );
  });
});

describe('deleting', () => {
  test('takes a folder whole, and spares names that only start alike', () => {
    const project = projectOf('all/a/b/c', 'all/a/d', 'all/ab', 'all/a.txt');
    expect(listing(deleteFiles(project, at('all/a', 'all/a/b/c')))).toEqual([
      'all/a.txt',
      'all/ab',
    ]);
  });

  test('keeps an emptied folder, but not an emptied CPU', () => {
    const project = projectOf('all/etc/a', 'armv8/bin/demo');
    expect(listing(deleteFiles(project, at('all/etc/a', 'armv8/bin/demo')))).toEqual(['all/etc/']);
  });
});

describe('moving', () => {
  const project = projectOf('all/bin/a', 'all/bin/b', 'armv8/bin/a');
  const move = (onClash) => listing(moveFiles(project, at('all/bin'), 'payload/armv8', onClash));

  test('merges folders between trees, and asks about files', () => {
    expect(() => move()).toThrow(ClashError);
    expect(move('replace')).toEqual(['armv8/bin/a = all/bin/a', 'armv8/bin/b = all/bin/b']);
    expect(move('skip')).toEqual(['all/bin/a', 'armv8/bin/a', 'armv8/bin/b = all/bin/b']);
  });

  test('pours one tree into another', () => {
    const poured = moveFiles(projectOf('i686/', 'i686/bin/a'), at('i686'), 'payload/x86_64');
    expect(listing(poured)).toEqual(['x86_64/', 'x86_64/bin/a = i686/bin/a']);
  });

  test('refuses a folder into itself, and ignores a move to the same place', () => {
    expect(() => moveFiles(project, at('all/bin'), 'payload/all/bin/x')).toThrow(/inside itself/);
    expect(moveFiles(project, at('all/bin/a'), 'payload/all/bin')).toBe(project);
  });

  test('copies', () => {
    const copied = copyFiles(project, at('armv8/bin'), 'payload/rtd1296');
    expect(listing(copied)).toEqual([...listing(project), 'rtd1296/bin/a = armv8/bin/a']);
  });

  test('does not rename onto a file or a folder', () => {
    expect(() => renameFiles(project, at('all/bin/a'), 'b')).toThrow(/already exists/);
    expect(() => renameFiles(projectOf('all/a/x', 'all/b/y'), at('all/a'), 'b')).toThrow(
      /already exists/,
    );
    expect(() => renameFiles(project, at('all/bin/a'), 'x/y')).toThrow(/use Move/);
  });

  test('links follow what they point at, and keep their aim when they move', () => {
    const outward = ['all/bin/sh -> /bin/sh', 'all/bin/var -> ../../var'];
    const linked = projectOf(
      'all/lib/z.1',
      'all/lib/z -> ./z.1',
      'all/bin/z -> ../lib/z',
      ...outward,
    );
    const links = (edited) => listing(edited).filter((line) => line.includes('->'));
    expect(links(renameFiles(linked, at('all/lib'), 'lib64'))).toEqual([
      ...outward,
      'all/bin/z -> ../lib64/z',
      'all/lib64/z -> ./z.1',
    ]);
    expect(links(renameFiles(linked, at('all/lib/z.1'), 'z.2'))).toContain('all/lib/z -> z.2');
    expect(links(moveFiles(linked, at('all/bin/z'), 'payload/all'))).toContain('all/z -> lib/z');
  });

  test('a shared link or a setting follows once every CPU has the new name', () => {
    const before = withDocument(
      projectOf('all/web -> ui/a', 'armv8/ui/a', 'x86_64/ui/a'),
      ({ info }) => (info.dsmuidir = 'ui:ui other:x'),
    );
    const references = (edited) => [listing(edited)[0], edited.document.info.dsmuidir];
    expect(references(renameFiles(before, at('armv8/ui'), 'app'))).toEqual(references(before));
    const inBoth = renameFiles(before, at('armv8/ui', 'x86_64/ui'), 'app');
    expect(references(inBoth)).toEqual(['all/web -> app/a', 'ui:app other:x']);
  });

  test('the service and the desktop follow their files', () => {
    const before = withDocument(
      projectOf('all/app/run', 'all/app/a b.ini', 'all/ui/x'),
      (document) => {
        const args = ['--config=$PACKAGE_DIR/app/a b.ini', 'app'];
        document.service = { command: 'app/run', args, env: { PATH: '$PACKAGE_DIR/app:/bin' } };
        document.desktop = {};
      },
    );
    const { document } = moveFiles(before, at('all/app', 'all/ui'), 'payload/all/opt');
    expect(document.service).toEqual({
      command: 'opt/app/run',
      args: ['--config=$PACKAGE_DIR/opt/app/a b.ini', 'app'],
      env: { PATH: '$PACKAGE_DIR/opt/app:/bin' },
    });
    expect(document.desktop).toEqual({ folder: 'opt/ui' });
  });

  test('no run of moves and renames loses a file or puts one inside another', () => {
    const start = projectOf(
      'all/a/a',
      'all/a/b/a',
      'all/b',
      'armv8/a/b',
      'armv8/b/a/a',
      'armv8/c/',
    );
    const contents = ({ files }) =>
      [...files.values()].flatMap(({ content }) => content ?? []).sort();
    const edit = fc.constantFrom(
      (current, paths, folder) => moveFiles(current, paths, folder),
      (current, paths, folder) => moveFiles(current, paths, folder, 'skip'),
      (current, paths) => renameFiles(current, paths, 'a'),
    );
    const step = fc.tuple(edit, fc.array(fc.nat(), { minLength: 1, maxLength: 3 }), fc.nat());
    const property = fc.property(fc.array(step), (steps) => {
      let current = start;
      for (const [apply, picks, destination] of steps) {
        const entries = sortedEntries(current.files).slice(1);
        const pick = (index) => entries[index % entries.length].path;
        try {
          current = apply(current, picks.map(pick), pick(destination));
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
        expect(contents(current)).toEqual(contents(start));
        const parents = [...current.files.keys()].flatMap((path) => [...parentsOf(path)]);
        expect(parents.filter((path) => current.files.get(path)?.type === 'file')).toEqual([]);
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: 800 });
  });
});

test('modes change for what is chosen, or for all inside it', () => {
  const project = projectOf('all/a/b/c', 'all/a/l -> b', 'all/d');
  const modes = ({ files }) =>
    sortedEntries(files)
      .slice(2)
      .map(({ mode }) => mode?.toString(8))
      .join();
  const change = { file: 0o600, folder: 0o700 };
  expect(modes(setModes(project, at('all/a', 'all/d'), change))).toBe('700,755,644,,600');
  expect(modes(setModes(project, at('all/a'), { ...change, recursive: true }))).toBe(
    '700,700,600,,644',
  );
  expect(modes(setModes(project, at('all'), { file: 0o755, recursive: true }))).toBe(
    '755,755,755,,755',
  );
  expect(setModes(project, at('all/d'), { file: 0o644 })).toBe(project);
});
