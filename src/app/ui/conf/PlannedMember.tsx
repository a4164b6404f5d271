import { isFile, type Entry } from '../../../base/entry';
import { usePreviewPlan } from '../../store/preview';
import { GeneratedFile } from '../GeneratedFile';

export function plannedText(entries: readonly Entry[], path: string): string | undefined {
  const entry = entries.find((candidate) => candidate.path === path);
  return isFile(entry) && typeof entry.content === 'string' ? entry.content : undefined;
}

/** An outer member of the previewed build. */
export function PlannedMember({ path }: { path: string }) {
  return <GeneratedFile name={path} text={plannedText(usePreviewPlan().members, path)} />;
}
