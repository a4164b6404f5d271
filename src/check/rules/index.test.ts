import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { expect, it } from 'vitest';
import { ROOT } from '../../testing/tools';
import { RULE_GROUPS, RULES } from '.';

const MANUAL = join(ROOT, 'docs/rules.md');
const MARKER = '<!-- The rest of this page is generated from the rules. -->';

const NAMES = RULES.map(({ name }) => name);

it('gives each rule a name of its own', () => {
  expect(
    NAMES.filter(
      (name, index) => NAMES.indexOf(name) !== index || !/^[a-z]+(-[a-z]+)*$/.test(name),
    ),
  ).toEqual([]);
});

it('has failing and passing cases for each rule', () => {
  const tests = Object.values(
    import.meta.glob('../**/*.test.ts', { query: '?raw', import: 'default', eager: true }),
  ).join();
  const isTested = (name) =>
    new RegExp(`'${name}': \\{\\s+fails: \\[\\s*[^\\]][^]*?passes: (?!\\[\\])`).test(tests);
  expect(NAMES.filter((name) => !isTested(name))).toEqual([]);
});

it('has a manual that is up to date', async () => {
  const plain = (text) => text.replace(/[\\|<>*_`$]/g, '\\$&');
  const sections = RULE_GROUPS.flatMap(({ title, rules }) => [
    `\n### ${title}\n`,
    '| Rule | At worst | Reported when | Why it matters |\n| - | - | - | - |',
    ...rules.map(
      ({ name, severity, summary, explanation }) =>
        `| \`${name}\` | ${severity} | ${plain(summary)} | ${plain(explanation)} |`,
    ),
  ]);
  const [introduction] = readFileSync(MANUAL, 'utf8').split(MARKER);
  const text = `${introduction}${MARKER}\n${sections.join('\n')}\n`;
  await expect(
    await format(text, { ...(await resolveConfig(MANUAL)), filepath: MANUAL }),
  ).toMatchFileSnapshot(MANUAL);
});
