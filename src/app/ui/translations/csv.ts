import Papa from 'papaparse';
import { InputError } from '../../../base/errors';
import { decodeText, looksBinary, plural } from '../../../base/text';
import { languageName, LANGUAGES } from '../../../dsm/languages';
import type { TranslationChange, TranslationRow } from './rows';

const DELIMITERS = [',', ';', '\t', '|'];
/** The languages that Windows code page 1252 can spell. */
const WESTERN = ['enu', 'dan', 'nld', 'fre', 'ger', 'ita', 'nor', 'ptb', 'ptg', 'spn', 'sve'];
const SAVE_AS_UTF8 = 'Save it again as "CSV UTF-8".';

/** What a spreadsheet would run as a formula, or turn into a number, a date or a truth value. */
const NOT_PLAIN_TEXT =
  /^'*(\s*[=+\-@]|[\t\r]|[\s\d.,:/%$€£()-]*\d[\s\d.,:/%$€£()e+-]*$|(true|false)$)/i;

const guarded = (text: string) => (NOT_PLAIN_TEXT.test(text) ? `'${text}` : text);
const unguarded = (cell: string) => (NOT_PLAIN_TEXT.test(cell) ? cell.replace(/^'/, '') : cell);

export function writeCsv(rows: readonly TranslationRow[], languages: readonly string[]): string {
  const hasSource = rows.some(({ source }) => source !== undefined);
  const table = [
    [
      'id',
      'where',
      ...(hasSource ? ['default'] : []),
      ...languages.map((code) => `${languageName(code)} (${code})`),
    ],
    ...rows.map(({ id, label, source = '', texts }) =>
      [
        id,
        label,
        ...(hasSource ? [source] : []),
        ...languages.map((code) => texts[code] ?? ''),
      ].map(guarded),
    ),
  ];
  // Without the byte-order mark, Excel reads UTF-8 as its own code page.
  return `\ufeff${Papa.unparse(table, { quotes: true })}\r\n`;
}

const tidy = (cell = '') => cell.replace(/\s+/g, ' ').trim().normalize('NFKC').toLowerCase();

function languageOf(heading: string): string | undefined {
  return LANGUAGES.find(({ code, name, tag }) =>
    [code, name, tag, `${name} (${code})`].some((spelling) => tidy(spelling) === heading),
  )?.code;
}

function isHeader(row: readonly string[]): boolean {
  const headings = row.map(tidy);
  return ['id', 'default'].some((name) => headings.includes(name)) && headings.some(languageOf);
}

/** The delimiter is whichever gives a header row, as a title or a `sep=` line may lie above that. */
function tableOf(text: string, fileName: string) {
  for (const delimiter of DELIMITERS) {
    const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
    const start = data.findIndex(isHeader);
    if (start < 0) continue;
    const badQuotes = errors.find(({ row = 0 }) => row >= start);
    if (badQuotes) {
      throw new InputError(
        `${fileName}, row ${(badQuotes.row ?? 0) + 1}: a quote is missing or out of place.`,
      );
    }
    const records = data.map((cells, index) => ({ cells, number: index + 1 })).slice(start + 1);
    return { headings: (data[start] ?? []).map(tidy), records };
  }
  throw new InputError(
    `${fileName} has no header row with "id" or "default" and a language, such as "German (ger)". Export a file to see the layout.`,
  );
}

/** The default text decides where it can, since rows may have moved since the export. */
function rowsMatching(rows: readonly TranslationRow[], id: string, source: string) {
  const byId = rows.filter((row) => tidy(row.id) === id);
  const bySource = rows.filter((row) => source && tidy(row.source) === source);
  const byBoth = byId.filter((row) => bySource.includes(row));
  return [byBoth, bySource].find((found) => found.length > 0) ?? byId;
}

/** Empty cells leave a translation as it is. */
export function readCsv(
  bytes: Uint8Array,
  fileName: string,
  rows: readonly TranslationRow[],
): { changes: TranslationChange[]; notes: string[] } {
  if (looksBinary(bytes)) throw new InputError(`${fileName} is not a CSV file. ${SAVE_AS_UTF8}`);
  const { text, encoding } = decodeText(bytes);
  const { headings, records } = tableOf(text, fileName);
  const isLegacy = !encoding.startsWith('utf');
  const columns = headings.map(languageOf);
  const repeated = columns.find((code, index) => code && columns.indexOf(code) !== index);
  if (repeated) throw new InputError(`${fileName} has two columns for ${languageName(repeated)}.`);

  const changes = new Map<string, TranslationChange>();
  const [unmatched, outdated]: [number[], number[]] = [[], []];
  for (const { cells, number } of records) {
    if (cells.every((cell) => !cell.trim()) || isHeader(cells)) continue;
    if (cells.slice(headings.length).some((cell) => cell.trim())) {
      throw new InputError(
        `${fileName}, row ${number}: there are more cells than headings. Put quotes around a text that holds the separator.`,
      );
    }
    const cellAt = (column: number) => unguarded(cells[column]?.trim() ?? '').trim();
    const source = tidy(cellAt(headings.indexOf('default')));
    const matches = rowsMatching(rows, tidy(cellAt(headings.indexOf('id'))), source);
    if (matches.length === 0) unmatched.push(number);
    else if (source && tidy(matches[0]?.source) !== source) outdated.push(number);

    for (const [column, language] of columns.entries()) {
      const cell = cellAt(column);
      if (!language || !cell) continue;
      for (const { id, texts } of matches) {
        const before = texts[language]?.trim() ?? '';
        if (cell === before) continue;
        const isGuessed = isLegacy && !WESTERN.includes(language) && /\P{ASCII}/u.test(cell);
        const isLost = /^[?\s]{3,}$/.test(cell) || cell === before.replace(/[^\0-\xff]/gu, '?');
        if (isGuessed || isLost) {
          throw new InputError(
            `${fileName}, row ${number}: the ${languageName(language)} letters did not survive the file's encoding. ${SAVE_AS_UTF8}`,
          );
        }
        changes.set(`${language} ${id}`, { id, language, text: cell });
      }
    }
  }

  const listed = (numbers: number[]) =>
    `${plural(numbers.length, 'row')} (${numbers.slice(0, 8).join(', ')})`;
  const strangers = headings.filter(
    (heading, column) =>
      heading && !columns[column] && !['id', 'where', 'default'].includes(heading),
  );
  const notes = [
    unmatched.length > 0 && `Left out, as no text here matches: ${listed(unmatched)}.`,
    outdated.length > 0 && `Taken in, but the default text is different here: ${listed(outdated)}.`,
    strangers.length > 0 && `These columns name no DSM language: ${strangers.join(', ')}.`,
    isLegacy && `The file is not Unicode, and was read as ${encoding}. Check the accents.`,
  ];
  return { changes: [...changes.values()], notes: notes.filter((note) => note !== false) };
}
