import type { IniSection } from '../../../dsm/conf/ini';
import {
  FIRST_UNPRIVILEGED_PORT,
  parsePortList,
  portInUse,
  type RuleProblem,
} from '../../../dsm/conf/ports';
import { withFix } from '../../ui/conf/form-context';
import { Item, More } from '../../ui/conf/parts';
import { FieldRow, type FieldProblem } from '../../ui/Field';
import { SelectInput, SwitchInput, TextInput } from '../../ui/inputs';

const PROTOCOL_CHOICES = [
  { value: '/tcp', label: 'TCP' },
  { value: '/udp', label: 'UDP' },
  { value: '/tcp,udp', label: 'TCP and UDP' },
];
const USUAL_KEYS = ['name', 'title', 'desc', 'port_forward', 'dst.ports'];
const RARE_LABELS = new Map([
  ['src.ports', 'Source ports'],
  ['title_key', 'Key of a translated title'],
  ['desc_key', 'Key of a translated description'],
]);

/** Warns of a port that DSM may be using, or that the package user cannot listen on. */
export function portWarning(list: string): FieldProblem | undefined {
  for (const { low, high } of parsePortList(list) ?? []) {
    const used = portInUse(low, high);
    if (used)
      return { severity: 'warning', message: `Port ${used.port} may be taken by ${used.user}.` };
    if (low < FIRST_UNPRIVILEGED_PORT) {
      const message = `Only root may listen on port ${low}, and DSM 7 does not grant root.`;
      return { severity: 'warning', message };
    }
  }
  return undefined;
}

/** A list that names protocols in any other way stays whole in the box. */
function splitList(list = '/tcp'): { numbers: string; protocols: string } {
  const [, numbers = list, protocols = '/tcp,udp'] =
    /^([^/]*)(\/(?:tcp|udp|tcp,udp))$/.exec(list) ?? [];
  return { numbers, protocols };
}

interface Props {
  rule: IniSection;
  label: string;
  field: string;
  /** Its ports, with the service's filled in. */
  ports: string;
  problems: readonly RuleProblem[];
  onChange: (rule: IniSection, field: string) => void;
  onRemove: () => void;
}

export function PortRule({ rule, label, field, ports, problems, onChange, onRemove }: Props) {
  function set(key: string, value: string): void {
    const changed = { ...rule, [key]: value };
    if (value === '' && key !== 'name') delete changed[key];
    onChange(changed, `${field}.${key}`);
  }

  const control = (key: string) => ({
    field: `${field}.${key}`,
    dsmKey: key === 'name' ? undefined : key,
    value: rule[key] ?? '',
    onChange: (value: string) => set(key, value),
    onBlur: () => rule[key] !== rule[key]?.trim() && set(key, rule[key]?.trim() ?? ''),
    problem: withFix(
      problems.find((problem) => problem.key === key),
      (value) => set(key, value),
    ),
  });
  const list = control('dst.ports');
  const { numbers, protocols } = splitList(rule['dst.ports']);
  const rareKeys = Object.keys(rule).filter((key) => !USUAL_KEYS.includes(key));

  return (
    <Item {...{ label, field, onRemove }}>
      <FieldRow minWidth={180}>
        <TextInput
          {...list}
          label="Ports"
          placeholder="e.g. 8100,8200:8210"
          problem={list.problem ?? portWarning(ports)}
          value={numbers}
          onChange={(text) => list.onChange(text.includes('/') ? text : text + protocols)}
        />
        <SelectInput
          label="Protocol"
          disabled={numbers.includes('/')}
          choices={PROTOCOL_CHOICES}
          value={protocols}
          onChange={(chosen) => list.onChange(numbers + chosen)}
        />
      </FieldRow>
      <FieldRow minWidth={180}>
        <TextInput {...control('title')} label="Title" help="Shown in the firewall." />
        <TextInput {...control('name')} label="Rule name" help="Unique on the NAS." />
      </FieldRow>
      <TextInput {...control('desc')} label="Description" />
      <SwitchInput
        label="Offer it for port forwarding"
        field={`${field}.port_forward`}
        dsmKey="port_forward"
        problem={control('port_forward').problem}
        value={rule.port_forward === 'yes'}
        onChange={(on) => set('port_forward', on ? 'yes' : 'no')}
      />
      <More reveal={rareKeys.length > 0}>
        <FieldRow minWidth={180}>
          {[...new Set([...RARE_LABELS.keys(), ...rareKeys])].map((key) => (
            <TextInput key={key} {...control(key)} label={RARE_LABELS.get(key) ?? key} />
          ))}
        </FieldRow>
      </More>
    </Item>
  );
}
