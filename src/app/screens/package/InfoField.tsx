import { memo, useState } from 'react';
import { splitWords } from '../../../dsm/platforms/arch';
import { cpuLabel } from '../../../dsm/platforms/cpus';
import type { InfoKey } from '../../../dsm/info/info-keys';
import { infoValueProblem } from '../../../dsm/info/info-values';
import { DSM_MAJORS, dsmKey, targetId, type DsmMajor } from '../../../dsm/target';
import { dsmSeries } from '../../../dsm/versions';
import { differsByDsm } from '../../../project/info-edits';
import { archOf } from '../../../project/targets';
import { usePreviewPlan } from '../../store/preview';
import { editDocument, useDocument } from '../../store/project-store';
import { FieldRow, type FieldProblem } from '../../ui/Field';
import { InfoControl } from './InfoControl';
import { useInfoDraft } from './use-info-draft';

interface Props {
  known: InfoKey;
  /** Shows that major's value alone. */
  dsm?: DsmMajor;
  lang?: string;
}

function reachOf({ since, only, deprecated }: InfoKey): string {
  if (only === 6) return deprecated ? 'DSM 6, deprecated' : 'DSM 6';
  if (since) return `DSM ${only ? since : dsmSeries(since)} and newer`;
  return only ? `DSM ${only}` : 'DSM 6 and 7';
}

function problemOf(
  key: string,
  value: string,
  majors: readonly DsmMajor[],
  apply: (value: string) => void,
): FieldProblem | undefined {
  const problems = majors.flatMap((dsm) => infoValueProblem(key, value, dsm) ?? []);
  const worst = problems.find(({ severity }) => severity === 'error') ?? problems[0];
  const suggestion = worst?.suggestion;
  if (!worst || !suggestion) return worst;
  const label = suggestion.length < 40 ? `Use ${suggestion}` : 'Fix it';
  return { ...worst, fix: { label, apply: () => apply(suggestion) } };
}

function useBuiltMajors(): DsmMajor[] {
  const targets = useDocument((document) => document.targets);
  const built = DSM_MAJORS.filter((dsm) => targets[dsmKey(dsm)].enabled);
  return built.length > 0 ? built : [...DSM_MAJORS];
}

function OneValue({ known, dsm, lang, label = known.label }: Props & { label?: string }) {
  const { key, help } = known;
  const { stored, value, onChange } = useInfoDraft(known, dsm);
  const built = useBuiltMajors();
  const majors = dsm ? [dsm] : known.only ? [known.only] : built;
  const { info, target } = usePreviewPlan();
  const derived = stored === undefined && majors.includes(target.dsm) ? info.get(key) : undefined;
  return (
    <InfoControl
      {...{ known, label, help, value, onChange, derived, lang }}
      dsm={majors.at(-1) ?? 7}
      field={dsm ? `targets.${dsmKey(dsm)}.info.${key}` : `info.${key}`}
      dsmKey={key}
      reach={dsm || known.group === 'basics' ? undefined : reachOf(known)}
      problem={derived === undefined ? problemOf(key, stored ?? '', majors, onChange) : undefined}
    />
  );
}

/** `arch` belongs to one build, so this edits the one in the preview. */
function ArchField({ known }: Props) {
  const { target } = usePreviewPlan();
  const value = useDocument((document) => archOf(document, target));
  const onChange = (list: string) =>
    editDocument('change the platforms', ({ targets }) => {
      const arch = (targets.arch ??= {});
      const key = targetId(target) in arch ? targetId(target) : target.cpu;
      if (splitWords(list).length > 0) arch[key] = list;
      else delete arch[key];
    });
  return (
    <InfoControl
      {...{ known, value, onChange }}
      label={`${known.label} for ${cpuLabel(target.cpu)}`}
      help={known.help}
      dsm={target.dsm}
      field="info.arch"
      dsmKey="arch"
      reach={reachOf(known)}
      problem={problemOf('arch', value, [target.dsm], onChange)}
    />
  );
}

/** One INFO key: a control for all builds, or one for each DSM major where they differ. */
export const InfoField = memo(function InfoField({ known, dsm, lang }: Props) {
  const differs = useDocument((document) => differsByDsm(document, known.key));
  // Emptying both boxes must not take them away from under the cursor.
  const [hasDiffered, setHasDiffered] = useState(differs);
  if (differs && !hasDiffered) setHasDiffered(true);
  const majors = useBuiltMajors();

  if (known.key === 'arch') return <ArchField known={known} />;
  if (dsm || !(known.perDsm || hasDiffered)) return <OneValue {...{ known, dsm, lang }} />;
  return (
    <div data-field={`info.${known.key}`}>
      <FieldRow>
        {majors.map((major) => (
          <OneValue
            key={major}
            {...{ known, lang }}
            dsm={major}
            label={`${known.label}, DSM ${major}`}
          />
        ))}
      </FieldRow>
    </div>
  );
});

export function InfoFields({ keys }: { keys: readonly InfoKey[] }) {
  return keys.map((known) => <InfoField key={known.key} known={known} />);
}
