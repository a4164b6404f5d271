import { InputError } from '../../../../base/errors';
import { defaultArch, platformsNamedBy, runsDsm } from '../../../../dsm/platforms/arch';
import { CPUS, cpuLabel } from '../../../../dsm/platforms/cpus';
import { findPlatform, PLATFORMS } from '../../../../dsm/platforms/platforms';
import { DSM_MAJORS, dsmKey } from '../../../../dsm/target';
import { addLayer } from '../../../../project/file-edits';
import { payloadPath, SHARED_LAYER } from '../../../../project/layers';
import { exists } from '../../../../project/payload-paths';
import { currentProject, editProject } from '../../../store/project-store';
import { SelectInput } from '../../../ui/inputs';
import { reveal } from '../view-store';
import { EditDialog } from './EditDialog';

const ANY = 'any';

const CPU_CHOICES = [
  ...CPUS.map((cpu) => ({ value: cpu, label: cpuLabel(cpu) })),
  { value: ANY, label: 'Every CPU, for one DSM version' },
];
const DSM_CHOICES = [
  { value: ANY, label: 'Both' },
  ...DSM_MAJORS.map((dsm) => ({ value: dsmKey(dsm), label: `Only DSM ${dsm}` })),
];

function platformChoices(cpu: string) {
  const platforms = PLATFORMS.filter((platform) => platform.cpu === cpu);
  return [
    { value: ANY, label: 'All with this CPU' },
    ...platforms.map(({ name, models }) => ({
      value: name,
      label: `Only ${name} (${models.slice(0, 2).join(', ')})`,
    })),
  ];
}

interface Draft {
  cpu: string;
  platform: string;
  dsm: string;
}

/** A platform that was chosen for another CPU no longer counts. */
const platformOf = ({ cpu, platform }: Draft) =>
  findPlatform(platform)?.cpu === cpu ? platform : ANY;

function add(draft: Draft): void {
  const cpu = platformOf(draft) === ANY ? draft.cpu : draft.platform;
  const dsm = DSM_MAJORS.find((major) => dsmKey(major) === draft.dsm);
  if (
    dsm &&
    cpu !== ANY &&
    !platformsNamedBy(defaultArch(cpu)).some((platform) => runsDsm(platform, dsm))
  ) {
    throw new InputError(`No ${cpuLabel(cpu)} model runs DSM ${dsm}.`);
  }
  const layer = [cpu, draft.dsm].filter((part) => part !== ANY).join('-') || SHARED_LAYER;
  if (layer === SHARED_LAYER)
    throw new InputError('That is the Shared tree. Choose a CPU or a DSM version.');
  editProject('add a tree', (project) => addLayer(project, layer));
  reveal([payloadPath(layer)]);
}

export function LayerDialog() {
  const firstMissing = CPUS.find((cpu) => !exists(currentProject().files, payloadPath(cpu)));
  const initial: Draft = { cpu: firstMissing ?? ANY, platform: ANY, dsm: ANY };
  return (
    <EditDialog title="Add a tree for a CPU" action="Add" initial={initial} onSubmit={add}>
      {(bind, draft) => (
        <>
          <SelectInput
            {...bind('cpu')}
            label="CPU"
            help="Dropping a program adds its CPU too."
            choices={CPU_CHOICES}
          />
          <SelectInput
            {...bind('platform')}
            value={platformOf(draft)}
            label="Platforms"
            help="A single platform gets a build of its own, as a kernel module needs."
            disabled={draft.cpu === ANY}
            choices={platformChoices(draft.cpu)}
          />
          <SelectInput {...bind('dsm')} label="DSM versions" choices={DSM_CHOICES} />
        </>
      )}
    </EditDialog>
  );
}
