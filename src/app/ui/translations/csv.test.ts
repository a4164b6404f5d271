import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lacks, output, SEEDED } from '../../../testing/tools';
import { readCsv, writeCsv } from './csv';

const rows = [
  { id: 'step1.title', label: 'Step 1', source: 'Size', texts: { rus: 'Размер 1' } },
  { id: 'size.label', label: 'Size', source: 'How big?', texts: {} },
];
const read = (content, known = rows) => readCsv(Buffer.from(content), 'texts.csv', known);
const GERMAN = [{ id: 'step1.title', language: 'ger', text: 'Größe; "groß", ja' }];

test.each([
  ['commas', 'id,ger\nstep1.title,"Größe; ""groß"", ja"\n'],
  ['a BOM, semicolons and CRLF', '\ufeffID;German\r\nstep1.title;"Größe; ""groß"", ja"\r\n;\r\n'],
  ['UTF-16 and tabs', Buffer.from('\ufeffid\tde\r\nstep1.title\t"Größe; ""groß"", ja"', 'utf16le')],
  ['a Windows code page', Buffer.from('id,ger\nstep1.title,"Größe; ""groß"", ja"', 'latin1')],
  ['a title and no ids', 'sep=;\nMy texts\n\n German (ger) ;Default\n"Größe; ""groß"", ja ";Size'],
  ['rows that have moved', 'id,default,ger\nsize.label,Size,"Größe; ""groß"", ja"'],
])('reads a file with %s', (_form, content) => {
  expect(read(content).changes).toEqual(GERMAN);
});

test.each([
  ['a,b\n1,2', 'no header row'],
  ['PK\x03\x04\0\0', 'not a CSV file'],
  ['id,ger,German\n', 'two columns for German'],
  ['id,ger\nsize.label,"open\nstep1.title,x', 'row 2: a quote is missing'],
  ['id,ger\nsize.label,ja, gern', 'row 2: there are more cells'],
  ['id,rus\nstep1.title,?????? 1', 'row 2: the Russian letters did not survive'],
  [Buffer.from('id,rus\nsize.label,\xd0\xe0\xe7', 'latin1'), 'Russian letters'],
])('refuses %j', (content, message) => {
  expect(() => read(content)).toThrow(message);
});

test('says what it left out', () => {
  expect(read('id,default,ger,klingon\ngone,,a,\nsize.label,Old,b,').notes).toEqual([
    'Left out, as no text here matches: 1 row (2).',
    'Taken in, but the default text is different here: 1 row (3).',
    'These columns name no DSM language: klingon.',
  ]);
});

test('any text comes back as it was', () => {
  const unit = fc.constantFrom(...'=+-@\'",;\n 01/aé語');
  const texts = fc.string({ unit, minLength: 1 }).filter((text) => text === text.trim());
  fc.assert(
    fc.property(texts, (text) => {
      const csv = writeCsv([{ ...rows[1], texts: { jpn: text } }], ['jpn']);
      expect(read(csv).changes).toEqual([{ id: 'size.label', language: 'jpn', text }]);
    }),
    { ...SEEDED, numRuns: 500 },
  );
});

test.skipIf(lacks('python3'))('cells stay text for another reader', () => {
  const texts = ['=1+1', '@home', '007', '1/2', 'TRUE', '2 disks'];
  const input = writeCsv(
    texts.map((source) => ({ id: 'a', label: '', source, texts: {} })),
    [],
  );
  const script =
    'import csv,json,sys; print(json.dumps([row[2] for row in csv.reader(sys.stdin)][1:]))';
  expect(JSON.parse(output('python3', ['-c', script], { input }))).toEqual([
    "'=1+1",
    "'@home",
    "'007",
    "'1/2",
    "'TRUE",
    '2 disks',
  ]);
});
