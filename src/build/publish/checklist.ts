import type { Info } from '../../dsm/info/info';

/** As much of a finding of the checks as the list needs. */
interface Problem {
  rule: string;
  severity: string;
  message: string;
}

export interface ChecklistItem {
  text: string;
  isMet: boolean;
  reasons: string[];
  /** The INFO key that would meet it. */
  infoKey?: string;
  /** Set where only the author can tell, on a real NAS or on paper. */
  tickId?: string;
}

interface ChecklistGroup {
  title: string;
  items: ChecklistItem[];
}

/** The items of Synology's review that the checks decide, with the rules behind each. */
const CHECKED: [text: string, rules: string[]][] = [
  ['INFO has every required key', ['info-required']],
  ['INFO has no deprecated key', ['info-deprecated']],
  ['It runs without root on DSM 7', ['privilege-root', 'privilege-missing', 'privilege-section']],
  ['The ports it declares are registered', ['port-unregistered', 'port-mismatch']],
  ['Its ports are not those of DSM', ['port-reserved', 'port-privileged']],
  ['Its scripts download nothing while installing', ['script-network']],
  ['Its scripts leave no files elsewhere', ['script-leftovers', 'script-root-path']],
];

export const CHECKLIST_RULES = CHECKED.flatMap(([, rules]) => rules);

const LISTED: [text: string, infoKey: string][] = [
  ['A description', 'description'],
  ['A change log', 'changelog'],
  ['A website', 'maintainer_url'],
  ['A support address', 'support_url'],
];

const ON_A_NAS = {
  lifecycle: 'It installs, starts, stops, upgrades and uninstalls, also offline',
  ports: 'Every port that the program opens is registered',
  scans: 'Security Advisor and Antivirus Essential find nothing',
  leftovers: 'No file or process remains after uninstalling',
  logs: 'It causes no logged error, AppArmor denial or core dump',
};

const PAPERWORK = {
  application: 'A developer application, and the distribution agreement accepted',
  link: 'A download link and screenshots',
  manual: 'A short manual and a test scenario',
  price: 'Free or paid is decided: a free package can never become paid',
};

/** What Synology asks of a package for its own catalogue. Waived findings count too. */
export function submissionChecklist(
  findings: readonly Problem[],
  info: Info,
  ticked: readonly string[],
): ChecklistGroup[] {
  const judged = (text: string, isAgainst: (finding: Problem) => boolean) => {
    const reasons = [...new Set(findings.filter(isAgainst).map(({ message }) => message))];
    return { text, isMet: reasons.length === 0, reasons };
  };
  const checked = [
    ...CHECKED.map(([text, rules]) => judged(text, ({ rule }) => rules.includes(rule))),
    judged(
      'It has no other error',
      ({ rule, severity }) => severity === 'error' && !CHECKLIST_RULES.includes(rule),
    ),
  ];
  const listed = LISTED.map(([text, infoKey]) => {
    return { text, isMet: !!info.get(infoKey)?.trim(), reasons: [], infoKey };
  });
  const toTick = (texts: Record<string, string>) =>
    Object.entries(texts).map(([tickId, text]) => {
      return { text, isMet: ticked.includes(tickId), reasons: [], tickId };
    });
  return [
    { title: 'From the checks', items: checked },
    { title: 'For the listing', items: listed },
    { title: 'To try on a NAS', items: toTick(ON_A_NAS) },
    { title: 'To send with it', items: toTick(PAPERWORK) },
  ];
}

export function checklistMarkdown(groups: readonly ChecklistGroup[], name: string): string {
  const asText = (text: string) => text.replace(/\s+/g, ' ').replace(/[\\`*_<>[\]&]/g, '\\$&');
  const lines = groups.flatMap(({ title, items }) => [
    `\n## ${title}\n`,
    ...items.flatMap(({ text, isMet, reasons }) => [
      `- [${isMet ? 'x' : ' '}] ${text}`,
      ...reasons.map((reason) => `  - ${asText(reason)}`),
    ]),
  ]);
  return `# Submitting ${asText(name)} to Synology\n${lines.join('\n')}\n`;
}
