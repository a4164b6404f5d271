import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { shared } from './tools';

export const CONF_SAMPLES = shared('samples');

/** The published files of one kind: `privilege`, `resource`, `deps` or `ports`. */
export function confSamples(kind) {
  return readdirSync(join(CONF_SAMPLES, kind)).map((source) => ({
    source,
    name: { deps: source.slice(-'PKG_DEPS'.length), ports: 'sample.sc' }[kind] ?? kind,
    text: readFileSync(join(CONF_SAMPLES, kind, source), 'utf8'),
  }));
}

/** The headings and assignments of an INI text, found without the reader under test. */
export function iniTokens(text) {
  return text.replaceAll('"', '').match(/\[.*?\]|^[\w.]+=[^[\r\n]*/gm);
}
