import { basename } from 'node:path';
import { InputError } from '../../base/errors';
import { formatJson } from '../../base/json';
import { plural } from '../../base/text';
import { checkPackageFile } from '../../check/check-package';
import { checkProject, type Report } from '../../check/check-project';
import { countBySeverity, locationOf, SEVERITIES, type Finding } from '../../check/finding';
import { isUnbuilt, reasonsIn, seriesWorthShowing, standingOf } from '../../check/run-table';
import type { RunRow } from '../../check/run-table';
import { listed } from '../../check/wording';
import { compileCommands } from '../../dsm/platforms/compile-targets';
import { cpuLabel, CPUS } from '../../dsm/platforms/cpus';
import { targetsOf } from '../../project/targets';
import { contentOfFile, fileStore } from '../file-store';
import { printable } from '../printable';
import { loadProject, namesProject } from '../project-io';

const CELLS = {
  runs: 'yes',
  doubtful: 'maybe',
  fails: 'NO',
  'could-run': '-',
  'could-not-run': '(no)',
};
const CPU_WIDTH = 12;
const CELL_WIDTH = 7;

async function reportOn(path: string): Promise<Report> {
  if (!namesProject(path)) return checkPackageFile(contentOfFile(path), basename(path), fileStore);
  const project = await loadProject(path);
  if (targetsOf(project).length === 0)
    throw new InputError(`${path} has no target switched on, so there is nothing to check.`);
  return checkProject(project, fileStore);
}

function describe(finding: Finding, previous: Finding | undefined): string[] {
  const { severity, message, rule, explanation, targets } = finding;
  const reach = targets.length > 0 ? ` (${targets.join(', ')})` : '';
  const headline = `${severity}: ${locationOf(finding)}: ${message} [${rule}]${reach}`;
  return previous?.rule === rule ? [headline] : [headline, `  ${explanation}`];
}

function runTable(rows: RunRow[]): string[] {
  const built = rows.filter((row) => !isUnbuilt(row));
  if (built.length === 0) return [];
  const columns = seriesWorthShowing(rows);
  const line = (first: string, cells: string[], last = '') =>
    (
      first.padEnd(CPU_WIDTH) +
      cells.map((cell) => cell.padEnd(CELL_WIDTH)).join('') +
      last
    ).trimEnd();
  const linesOf = (row: RunRow) => [
    line(
      cpuLabel(row.cpu),
      columns
        .map((series) => standingOf(row.outcomes[series]))
        .map((standing) => (standing ? CELLS[standing] : '')),
      built.filter(({ cpu }) => cpu === row.cpu).length > 1 ? listed(row.platforms) : '',
    ),
    ...reasonsIn(row, columns).map((reason) => `  ${reason}`),
  ];
  const missing = CPUS.filter((cpu) => !built.some((row) => row.cpu === cpu));
  return [
    'Where it runs; "-" and "(no)" are not offered, and "(no)" would not run:',
    line('DSM', columns),
    ...built.flatMap(linesOf),
    '',
    // The models with the other CPUs are few and old.
    ...missing
      .filter((cpu) => CPUS.indexOf(cpu) < 3)
      .flatMap((cpu) => [
        `There is no build for ${cpuLabel(cpu)}. To make one:`,
        ...compileCommands(cpu).map(([language, command]) => `  ${language.padEnd(6)}${command}`),
        '',
      ]),
  ];
}

function asText({ findings, waived, runs }: Report): string[] {
  const counts = countBySeverity(findings);
  const totals = SEVERITIES.map((severity) => plural(counts[severity], severity)).join(', ');
  return [
    ...findings.flatMap((finding, index) => describe(finding, findings[index - 1])),
    ...(findings.length > 0 ? [''] : []),
    ...runTable(runs),
    `${findings.length > 0 ? totals : 'No problems found'}${waived.length > 0 ? `; ${waived.length} waived` : ''}.`,
  ];
}

export async function runCheck(path: string, asJson: boolean): Promise<void> {
  const report = await reportOn(path);
  const findings = report.findings.map(({ rule, severity, message, path, line, targets }) => {
    return { rule, severity, message, path, line, targets };
  });
  process.stdout.write(
    asJson ? formatJson({ findings }) : `${asText(report).map(printable).join('\n')}\n`,
  );
  if (countBySeverity(report.findings).error > 0) process.exitCode = 1;
}
