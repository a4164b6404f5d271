import { expect, test } from 'vitest';
import { RULES } from '../../check/rules';
import { CHECKLIST_RULES, checklistMarkdown, submissionChecklist } from './checklist';

// An item whose rule does not exist would always be met.
test('every rule that it relies on exists', () => {
  const names = RULES.map(({ name }) => name);
  expect(CHECKLIST_RULES.filter((rule) => !names.includes(rule))).toEqual([]);
});

test('a finding fails its own item, or as an error the last one', () => {
  const findings = [
    { rule: 'script-network', severity: 'warning', message: 'It runs <curl>.' },
    { rule: 'package-id', severity: 'error', message: 'Bad id.' },
    { rule: 'arch-name', severity: 'warning', message: 'Odd name.' },
  ];
  const groups = submissionChecklist(findings, new Map(), []);
  expect(groups[0].items.filter(({ isMet }) => !isMet)).toMatchObject([
    { text: expect.stringContaining('download nothing'), reasons: ['It runs <curl>.'] },
    { text: 'It has no other error', reasons: ['Bad id.'] },
  ]);
  expect(checklistMarkdown(groups, 'Demo')).toContain('  - It runs \\<curl\\>.');
});
