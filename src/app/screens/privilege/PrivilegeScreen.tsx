import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import type { Json, JsonObject } from '../../../base/json';
import { asObject } from '../../../dsm/json-object';
import { MEMBER } from '../../../dsm/members';
import {
  acceptedByDsm7,
  DEFAULT_PRIVILEGE,
  PRIVILEGE,
  refusedByDsm7,
} from '../../../dsm/conf/privilege';
import { withEdit } from '../../../dsm/shapes/shape-edits';
import { shapeProblems } from '../../../dsm/shapes/shape-problems';
import type { Location, Setting } from '../../../dsm/shapes/shapes';
import {
  confField,
  scopeOf,
  settingsIn,
  withSettings,
  type Scope,
} from '../../../project/conf/settings';
import { editProject, useDocument } from '../../store/project-store';
import {
  isSameLocation,
  problemOfControl,
  ShapeFormContext,
  withFix,
  type ShapeForm,
} from '../../ui/conf/form-context';
import { SettingGrid, UnknownFields } from '../../ui/conf/GroupFields';
import { KeptFiles } from '../../ui/conf/KeptFiles';
import { LoadFileButton } from '../../ui/conf/LoadFileButton';
import { PlannedMember } from '../../ui/conf/PlannedMember';
import { ScopeBar, useEditedScope } from '../../ui/conf/ScopeBar';
import type { FieldProblem } from '../../ui/Field';
import { SwitchInput } from '../../ui/inputs';
import { Panel } from '../../ui/Panel';
import { ScreenLayout } from '../../ui/ScreenLayout';
import { TargetPicker } from '../../ui/TargetPicker';
import { WhoRunsWhat } from './WhoRunsWhat';

const DEFAULTS = PRIVILEGE.fields.flatMap(({ shape }) =>
  shape.kind === 'group' ? shape.fields : [],
);
const ACCOUNTS = PRIVILEGE.fields.filter(({ shape }) => shape.kind === 'text');
const EXCEPTIONS = PRIVILEGE.fields.filter(({ shape }) => shape.kind === 'list');

function setPrivilege(
  label: string,
  scope: Scope,
  privilege: JsonObject | null,
  coalesce?: string,
) {
  editProject(label, (project) => withSettings(project, scope, { privilege }), { coalesce });
}

/** DSM names the user and the group after the package. */
function withFallback(setting: Setting, packageId: string): Setting {
  const { key, shape } = setting;
  if (shape.kind !== 'text' || key === 'join-groupname') return setting;
  return { ...setting, shape: { ...shape, fallback: packageId } };
}

function PrivilegeForm({ scope, privilege }: { scope: Scope; privilege: JsonObject }) {
  const document = useDocument((whole) => whole);
  const fieldOf = (at: Location) => confField(scope, 'privilege', at);
  const edit = (label: string, at: Location, value: Json | undefined) =>
    setPrivilege(
      label,
      scope,
      asObject(withEdit(PRIVILEGE, privilege, at, value)),
      label + fieldOf(at),
    );

  const problems = [...shapeProblems(PRIVILEGE, privilege)];
  const refusals = scope === scopeOf(document, 7, 'privilege') ? refusedByDsm7(privilege) : [];
  function problemAt(at: Location): FieldProblem | undefined {
    const problem = problemOfControl(problems, at);
    const refusal = refusals.find((found) => isSameLocation(found.at, at));
    if (problem || !refusal) return withFix(problem, (value) => edit('apply a fix', at, value));
    if (scope === 7) return { severity: 'error', message: refusal.message };
    const reach = at.includes('capabilities') ? 'Reaches no build' : 'Reaches DSM 6 only';
    return { severity: 'note', message: `${reach}. ${refusal.message}` };
  }

  const form: ShapeForm = { edit, fieldOf, problemAt };
  const accounts = ACCOUNTS.map((setting) => withFallback(setting, document.info.package ?? ''));
  const makeAcceptable = () =>
    setPrivilege('remove what DSM 7 refuses', 7, acceptedByDsm7(privilege));
  return (
    <ShapeFormContext value={form}>
      {scope === 7 && refusals.length > 0 && (
        <Alert
          severity="error"
          action={
            <Button color="inherit" size="small" onClick={makeAcceptable}>
              Remove it
            </Button>
          }
        >
          This asks for what DSM 7 grants only to Synology's own packages.
        </Alert>
      )}
      <Panel title="The package user" help="An account with no rights beyond your own files.">
        <SettingGrid settings={DEFAULTS} value={asObject(privilege.defaults)} at={['defaults']} />
        <SettingGrid settings={accounts} value={privilege} at={[]} />
      </Panel>
      <Panel title="Exceptions" help="Only DSM 6 lets a third-party package use root.">
        <SettingGrid settings={EXCEPTIONS} value={privilege} at={[]} />
        <UnknownFields shape={PRIVILEGE} value={privilege} at={[]} />
      </Panel>
    </ShapeFormContext>
  );
}

function FileSwitch({ scope, hasFile }: { scope: Scope; hasFile: boolean }) {
  const problem: FieldProblem = {
    severity: 'error',
    message: 'DSM 7 refuses a package without one.',
  };
  return (
    <Panel title="The file">
      <SwitchInput
        label="Write a privilege file"
        field={confField(scope, 'privilege')}
        help="Without one, DSM 6 creates no user, and runs everything as root."
        problem={scope === 7 ? problem : undefined}
        value={hasFile}
        onChange={(on) =>
          setPrivilege('switch the privilege file', scope, on ? DEFAULT_PRIVILEGE : null)
        }
      />
    </Panel>
  );
}

export default function PrivilegeScreen() {
  const scope = useEditedScope('privilege');
  const stored = useDocument((document) => settingsIn(document, scope).privilege);
  const privilege = scope === 'shared' ? { ...DEFAULT_PRIVILEGE, ...stored } : stored;
  return (
    <ScreenLayout
      title="Privilege"
      intro="Who owns your files and runs your scripts. The defaults suit most packages."
      actions={
        <>
          <LoadFileButton names={['privilege']} />
          <TargetPicker withCpu={false} />
        </>
      }
      aside={
        <>
          <WhoRunsWhat />
          <PlannedMember path={MEMBER.privilege} />
        </>
      }
    >
      <KeptFiles names={['privilege']} />
      <ScopeBar name="privilege" />
      {(scope === 6 || !privilege) && <FileSwitch scope={scope} hasFile={Boolean(privilege)} />}
      {privilege && <PrivilegeForm key={scope} {...{ scope, privilege }} />}
    </ScreenLayout>
  );
}
