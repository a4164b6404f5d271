import type { Content, ContentReader, ContentStore } from '../base/content';
import { InputError } from '../base/errors';
import { planOfPackage } from '../plan/package-plan';
import { readSpk, type PackageParts } from '../project/import/package-parts';
import { judgePlans } from './check-plans';
import type { Report } from './check-project';
import { UNREADABLE } from './rules/container';
import { whereItRuns } from './where-it-runs';

/** Judges anyone's package by the rules for a project, and by those for its archive. */
export async function checkPackage(parts: PackageParts, reader: ContentReader): Promise<Report> {
  const plans = [planOfPackage(parts)];
  return {
    ...(await judgePlans(plans, { reader, parts })),
    runs: await whereItRuns(plans, [], reader),
  };
}

/** A file that cannot be opened as a package gives a finding that says why. */
export async function checkPackageFile(
  content: Content,
  name: string,
  store: ContentStore,
): Promise<Report> {
  try {
    return await checkPackage(await readSpk(content, name, store), store);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { name: rule, severity, explanation } = UNREADABLE;
    const finding = {
      rule,
      severity,
      explanation,
      message: error.message,
      path: name,
      targets: [],
      section: 'files',
    };
    return { findings: [finding], waived: [], runs: [] };
  }
}
