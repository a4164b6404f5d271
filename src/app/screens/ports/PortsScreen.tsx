import Button from '@mui/material/Button';
import type { IniSection } from '../../../dsm/conf/ini';
import { portRuleProblems } from '../../../dsm/conf/ports';
import {
  newPortRule,
  portFilePath,
  serviceRule,
  withPortFilledIn,
} from '../../../project/conf/ports';
import { confField, settingsIn, withConf, withSettings } from '../../../project/conf/settings';
import { SERVICE_PORT } from '../../../project/desktop/desktop';
import { mergedLayers } from '../../../project/layers';
import { servicePort } from '../../../project/service/service';
import { goTo } from '../../shell/routes';
import { usePreviewPlan } from '../../store/preview';
import { editProject, useDocument, useProject } from '../../store/project-store';
import { LoadFileButton } from '../../ui/conf/LoadFileButton';
import { AddButton } from '../../ui/conf/parts';
import { plannedText } from '../../ui/conf/PlannedMember';
import { ScopeBar, useEditedScope } from '../../ui/conf/ScopeBar';
import { GeneratedFile } from '../../ui/GeneratedFile';
import { SwitchInput } from '../../ui/inputs';
import { Panel } from '../../ui/Panel';
import { ScreenLayout } from '../../ui/ScreenLayout';
import { TargetPicker } from '../../ui/TargetPicker';
import { PayloadPortFiles } from './PayloadPortFiles';
import { PortRule, portWarning } from './PortRule';

interface ServicePortProps {
  rules: IniSection[];
  onAdd: (rule: IniSection) => void;
}

function ServicePort({ rules, onAdd }: ServicePortProps) {
  const document = useDocument((whole) => whole);
  const [port, rule] = [servicePort(document), serviceRule(document, rules)];
  const isListed = document.conf?.listServicePort ?? true;
  const setListed = (on: boolean) =>
    editProject("switch the service's rule", (project) =>
      withConf(project, { listServicePort: on ? undefined : false }),
    );
  return (
    <Panel
      title={port ? `Your service, on port ${port}` : 'Your service'}
      help={
        port
          ? `This one number feeds the Open button, the menu entry, the scripts and ${rule ? 'the firewall' : 'a rule below'}.`
          : 'Give it a port, and that is listed here by itself.'
      }
      actions={
        <Button onClick={() => goTo('service', 'service.port')}>
          {port ? 'Change the port' : 'Set a port'}
        </Button>
      }
    >
      {rule && (
        <SwitchInput
          label="List it in the firewall"
          field="conf.listServicePort"
          help={
            <Button size="small" onClick={() => onAdd(rule)} sx={{ ml: -0.625 }}>
              Edit its rule
            </Button>
          }
          problem={portWarning(String(port))}
          value={isListed}
          onChange={setListed}
        />
      )}
    </Panel>
  );
}

function PortFile() {
  const [{ document, files }, { target, payload }] = [useProject(), usePreviewPlan()];
  const own = mergedLayers(files, target);
  const path = portFilePath(document, target.dsm, own);
  return own.has(path) ? (
    <Panel title={path} help="Your own file is packed, so none is generated." />
  ) : (
    <GeneratedFile name={path} text={plannedText(payload, path)} />
  );
}

export default function PortsScreen() {
  const scope = useEditedScope('ports');
  const document = useDocument((whole) => whole);
  const rules = settingsIn(document, scope).ports ?? [];
  const filledIn = rules.map((rule) => withPortFilledIn(rule, servicePort(document)));
  const problems = [...portRuleProblems(filledIn)];

  function setRules(label: string, changed: IniSection[], coalesce?: string): void {
    const ports = changed.length > 0 || scope !== 'shared' ? changed : undefined;
    editProject(label, (project) => withSettings(project, scope, { ports }), { coalesce });
  }

  function add(rule: IniSection): void {
    setRules('add a rule', [...rules, rule]);
    goTo('ports', confField(scope, 'ports', [rules.length, 'dst.ports']));
  }

  return (
    <ScreenLayout
      title="Ports"
      intro="Name your ports for DSM's firewall and port forwarding."
      actions={
        <>
          <LoadFileButton names={['ports']} />
          <TargetPicker withCpu={false} />
        </>
      }
      aside={<PortFile />}
    >
      <PayloadPortFiles />
      <ScopeBar name="ports" />
      <ServicePort rules={rules} onAdd={add} />
      <div data-field={confField(scope, 'ports')}>
        <Panel
          title="Rules"
          help={
            rules.length > 0
              ? `Put commas between ports, and a colon in a range. ${SERVICE_PORT} is the service's port.`
              : 'Add one for each further port or range.'
          }
          actions={<AddButton label="Add rule" onClick={() => add(newPortRule(document, rules))} />}
        >
          {rules.length > 0 &&
            rules.map((rule, index) => (
              <PortRule
                key={index}
                rule={rule}
                label={`Rule ${index + 1}`}
                field={confField(scope, 'ports', [index])}
                ports={filledIn[index]?.['dst.ports'] ?? ''}
                problems={problems.filter((problem) => problem.index === index)}
                onChange={(changed, field) =>
                  setRules('change a rule', rules.with(index, changed), field)
                }
                onRemove={() => setRules('remove a rule', rules.toSpliced(index, 1))}
              />
            ))}
        </Panel>
      </div>
    </ScreenLayout>
  );
}
