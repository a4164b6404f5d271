import Button from '@mui/material/Button';
import { isKnownArchName, platformsNamedBy, splitWords } from '../../../../dsm/platforms/arch';
import { CPUS, cpuLabel, cpuOf } from '../../../../dsm/platforms/cpus';
import { findPlatform, PLATFORMS } from '../../../../dsm/platforms/platforms';
import { targetId, type Target } from '../../../../dsm/target';
import { archOf } from '../../../../project/targets';
import { editDocument, useDocument } from '../../../store/project-store';
import type { FieldProblem } from '../../../ui/Field';
import { ListInput } from '../../../ui/inputs';

function setArch(target: Target, arch: string | undefined): void {
  editDocument('change the platforms', ({ targets }) => {
    const { [targetId(target)]: _replaced, ...others } = targets.arch ?? {};
    targets.arch = arch === undefined ? others : { ...others, [targetId(target)]: arch };
    if (Object.keys(targets.arch).length === 0) delete targets.arch;
  });
}

function problemOf(arch: string, { cpu }: Target): FieldProblem | undefined {
  const names = splitWords(arch);
  const warning = (message: string) => ({ severity: 'warning', message }) as const;
  if (names.length === 0) return { severity: 'error', message: 'Name at least one platform.' };
  const unknown = names.find((name) => !isKnownArchName(name));
  if (unknown) return warning(`"${unknown}" is not a known platform. DSM compares names exactly.`);
  const own = cpuOf(cpu);
  const foreign = own && platformsNamedBy(arch).find((platform) => platform.cpu !== own);
  if (foreign)
    return warning(
      `${foreign.name} is ${cpuLabel(foreign.cpu)}, but this build is for ${cpuLabel(own)}.`,
    );
  if (names.includes('armv7')) return warning('To DSM, "armv7" means only alpine and alpine4k.');
  return undefined;
}

export function ArchInput({ target }: { target: Target }) {
  const arch = useDocument((document) => archOf(document, target));
  const isCustom = useDocument(({ targets }) => targets.arch?.[targetId(target)] !== undefined);
  const suits = (cpu: string) => (cpuOf(target.cpu) ?? cpu) === cpu;
  const suggestions = [
    ...CPUS.filter(suits),
    ...PLATFORMS.filter(({ cpu }) => suits(cpu)).map(({ name }) => name),
  ];
  return (
    <div>
      <ListInput
        label="Platforms"
        dsmKey="arch"
        field={`targets.arch.${targetId(target)}`}
        help="Change this only to keep the build off some models."
        value={splitWords(arch)}
        onChange={(words) =>
          setArch(
            target,
            [...new Set(splitWords(words.join(' ').replace(/[,;"]/g, ' ')))].join(' '),
          )
        }
        suggestions={suggestions}
        describe={(name) => findPlatform(name)?.chip ?? 'Family'}
        problem={problemOf(arch, target)}
      />
      {isCustom && (
        <Button size="small" onClick={() => setArch(target, undefined)} sx={{ ml: -0.5 }}>
          Back to the usual platforms
        </Button>
      )}
    </div>
  );
}
