import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lacks, output, SEEDED } from '../testing/tools';
import { decodeText, looksBinary, shellQuote } from './text';

const TEXT = 'name="Café €5 – ok"\nnext\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('decodeText', () => {
  test.each([
    ['utf-8', Buffer.from(TEXT)],
    ['utf-8 with BOM', Buffer.from(`\ufeff${TEXT}`)],
    ['utf-16le', utf16(`\ufeff${TEXT}`)],
    ['utf-16le', utf16(TEXT)],
    ['utf-16be', utf16(`\ufeff${TEXT}`).swap16()],
    ['utf-16be', utf16(TEXT).swap16()],
    ['windows-1252', Buffer.from('name="Caf\xe9 \x805 \x96 ok"\nnext\n', 'latin1')],
  ])('reads %s', (encoding, bytes) => {
    expect(decodeText(bytes)).toEqual({ text: TEXT, encoding, hadCarriageReturns: false });
    expect(looksBinary(bytes)).toBe(false);
  });

  test('one stray byte does not spoil the UTF-8 around it', () => {
    const bytes = Buffer.concat([
      Buffer.from('Café 日本 '),
      Buffer.from([0x96]),
      Buffer.from(' für'),
    ]);
    expect(decodeText(bytes)).toMatchObject({ text: 'Café 日本 – für', encoding: 'windows-1252' });
  });

  test.each(['\r\n', '\r', '\r\r\n'])('turns the line end %j into LF', (end) => {
    const decoded = decodeText(Buffer.from(TEXT.replaceAll('\n', end)));
    expect(decoded).toMatchObject({ text: TEXT, hadCarriageReturns: true });
  });
});

test('a program looks binary', () => {
  expect(looksBinary(Buffer.from('\x7fELF\x02\x01\x01\0\0'))).toBe(true);
});

test.skipIf(lacks('dash'))('a real shell reads any quoted text back as it was', () => {
  const unit = fc.constantFrom(...'a é"\'$`\\\n*?~#!;&|<>(){}=-');
  const texts = fc.sample(fc.string({ unit }), SEEDED);
  const printed = output('dash', ['-c', `printf '%s\\0' ${texts.map(shellQuote).join(' ')}`]);
  expect(printed.split('\0').slice(0, -1)).toEqual(texts);
});
