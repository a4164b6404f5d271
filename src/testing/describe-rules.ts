import { describe, expect, it } from 'vitest';
import { findingsFor } from './checks';

/**
 * By rule name: `fails` lists [package, severity, words of the message], and `passes` lists packages.
 * `judge` gives the findings for one such package.
 */
export function describeRules(cases, judge = findingsFor) {
  for (const [rule, { fails, passes }] of Object.entries(cases)) {
    const findingsOf = async (given) => (await judge(given)).filter((found) => found.rule === rule);
    describe(rule, () => {
      it.each(fails.map(([given, ...rest]) => [...rest, given]))(
        'gives %s: %s',
        async (severity, words, given) => {
          expect(await findingsOf(given)).toContainEqual(
            expect.objectContaining({ severity, message: expect.stringContaining(words) }),
          );
        },
      );
      it.each(passes.map((given) => [given]))('passes sound package %$', async (given) => {
        expect(await findingsOf(given)).toEqual([]);
      });
    });
  }
}
