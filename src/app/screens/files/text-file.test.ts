import { expect, test } from 'vitest';
import { openTextFile } from './text-file';

const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['LF', Buffer.from('a\nold\n'), Buffer.from('a\nnew\né\n')],
  ['CRLF', Buffer.from('a\r\nold\r\n'), Buffer.from('a\r\nnew\r\né\r\n')],
  ['CR', Buffer.from('a\rold'), Buffer.from('a\rnew\ré')],
  ['mixed ends', Buffer.from('\n\r\nold\r\nb\r\nc\n'), Buffer.from('\n\r\nnew\r\né\r\nb\r\nc\n')],
  ['a BOM', Buffer.from('\ufeffold\n'), Buffer.from('\ufeffnew\né\n')],
  ['UTF-16', utf16('\ufeff写\r\nold'), utf16('\ufeff写\r\nnew\r\né')],
  ['big-endian UTF-16', utf16('\ufeffold').swap16(), utf16('\ufeffnew\né').swap16()],
  ['a code page', latin1('\x80\x81\xff\r\nold'), latin1('\x80\x81\xff\r\nnew\r\n\xe9')],
])('an edit keeps %s', (_, before, after) => {
  const opened = openTextFile(before);
  expect(opened.text).not.toMatch(/[\r\ufeff]/);
  expect(opened.encode(opened.text)).toBe(before);
  expect(Buffer.from(opened.encode(opened.text.replace('old', 'new\né')))).toEqual(after);
});

test('a character that the encoding lacks is refused', () => {
  expect(() => openTextFile(latin1('caf\xe9')).encode('写')).toThrow(/has no "写"/);
});

test('a program is not text', () => {
  expect(openTextFile(latin1('\x7fELF\x02\x01\x01\0\0'))).toBeUndefined();
});
