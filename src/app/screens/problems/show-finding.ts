import type { Finding } from '../../../check/finding';
import { targetId } from '../../../dsm/target';
import { targetsOf } from '../../../project/targets';
import { goTo } from '../../shell/routes';
import { requestLine } from '../../store/findings';
import { choosePreviewTarget } from '../../store/preview';
import { currentProject } from '../../store/project-store';

/** Goes to the control at which a finding is mended, with a target that has it in the preview. */
export function showFinding(finding: Finding): void {
  const all = targetsOf(currentProject());
  const affected = all.filter((target) => finding.targets.includes(targetId(target)));
  if (affected.length < all.length) choosePreviewTarget(affected[0] ?? {});
  requestLine(finding);
  goTo(finding.section, finding.field);
}
