import type { Waiver } from '../project/schema/checks';
import type { Finding } from './finding';

export function covers({ rule, path }: Waiver, finding: Pick<Finding, 'rule' | 'path'>): boolean {
  return rule === finding.rule && (path === undefined || path === finding.path);
}
