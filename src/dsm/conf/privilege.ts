import type { Json, JsonObject } from '../../base/json';
import { asObject, asText, objectsIn } from '../json-object';
import { warning } from '../shapes/shape-problems';
import { choice, FILE, group, list, REQUIRED, setting, text, withValueAt } from '../shapes/shapes';
import type { Location } from '../shapes/shapes';
import type { DsmMajor } from '../target';

export const DEFAULT_PRIVILEGE: JsonObject = { defaults: { 'run-as': 'package' } };

export const SCRIPT_ACTIONS = {
  preinst: 'Before install',
  postinst: 'After install',
  preupgrade: 'Before upgrade',
  postupgrade: 'After upgrade',
  preuninst: 'Before uninstall',
  postuninst: 'After uninstall',
  prestart: 'Before start',
  start: 'Start',
  prestop: 'Before stop',
  stop: 'Stop',
  status: 'Status',
  log: 'Log',
} as const;

const RUN_AS = choice({
  package: 'The package user',
  system: 'The package user, who may become root',
  root: 'root',
});

export const FILE_MODE = text({
  example: '0755',
  judge: (mode) =>
    /^[0-7]{4}$/.test(mode)
      ? undefined
      : warning(
          `"${mode}" is not four octal digits, such as 0755.`,
          /^[0-7]{3}$/.test(mode) ? `0${mode}` : undefined,
        ),
});

const ACCOUNT = text({
  judge: (name) =>
    /^\w[\w.-]*$/.test(name)
      ? undefined
      : warning(`"${name}" names an account. Keep to letters, digits, ".", "-" and "_".`),
});

const CAPABILITIES = text({
  example: 'cap_net_raw',
  judge: (names) =>
    /^cap_[a-z_]+(,cap_[a-z_]+)*$/.test(names)
      ? undefined
      : warning(`"${names}" is not a list such as cap_chown,cap_net_raw, with no flags.`),
});

// prettier-ignore
export const PRIVILEGE = group(
  setting('defaults', 'Defaults', group(setting('run-as', 'Run as', RUN_AS, REQUIRED)), REQUIRED),
  setting('username', 'User name', ACCOUNT, { help: 'DSM creates it. It cannot log in.' }),
  setting('groupname', 'Group name', ACCOUNT, { help: 'The group that owns your files.' }),
  setting('join-groupname', 'Also a member of', { ...ACCOUNT, suggestions: ['http'] }, { help: 'Join http to share files with Web Station.' }),
  setting('ctrl-script', 'Scripts that run as someone else', list('script', group(
    setting('action', 'Script', choice(SCRIPT_ACTIONS), { ...REQUIRED, initial: 'postinst' }),
    setting('run-as', 'Runs as', RUN_AS, { ...REQUIRED, initial: 'root' }),
  ))),
  setting('executable', 'Programs that DSM launches', list('program', group(
    setting('relpath', 'Program', FILE, REQUIRED),
    setting('run-as', 'Runs as', RUN_AS, { ...REQUIRED, initial: 'root' }),
  )), { help: 'Such as a CGI that must run as someone else.' }),
  setting('tool', 'Files with their own owner or mode', list('file', group(
    setting('relpath', 'File', FILE, REQUIRED),
    setting('user', 'Owner', choice({ package: 'The package user', root: 'root' }), { ...REQUIRED, initial: 'package' }),
    setting('group', 'Group', choice({ package: 'The package group', root: 'root' }), { ...REQUIRED, initial: 'package' }),
    setting('permission', 'Mode', FILE_MODE, { ...REQUIRED, initial: '0750' }),
    setting('capabilities', 'Capabilities', CAPABILITIES, { since: '7.0-40656', help: 'Documented, but DSM 7 has refused them from third parties.' }),
  )), { help: 'The install clears setuid and setgid from every other file.' }),
);

export interface Refusal {
  at: Location;
  /** Names the entry, and says why. */
  message: string;
}

/** What DSM 7 refuses in a package that Synology has not signed. */
export function refusedByDsm7(privilege: JsonObject): Refusal[] {
  const refusals: Refusal[] = [];
  const refuse = (message: string, ...at: Location) => refusals.push({ at, message });
  const runAs = asText(asObject(privilege.defaults)['run-as']);
  if (runAs !== undefined && runAs !== 'package') {
    const message = `DSM 7 runs third-party packages only as their own user, not as "${runAs}".`;
    refuse(message, 'defaults', 'run-as');
  }
  if (privilege['join-groupname'] === 'administrators') {
    refuse('DSM 7 lets no package user join "administrators".', 'join-groupname');
  }
  for (const [key, naming] of Object.entries({ 'ctrl-script': 'action', executable: 'relpath' })) {
    if (!(key in privilege)) continue;
    const entries = objectsIn(privilege[key]).flatMap((entry) => asText(entry[naming]) ?? []);
    const named = entries.length > 0 ? ` (${entries.join(', ')})` : '';
    refuse(`DSM 7 refuses a third-party package that has a ${key} section${named}.`, key);
  }
  for (const [index, tool] of toolsOf(privilege).entries()) {
    const { relpath, user = 'package', group = 'package', capabilities } = asObject(tool);
    const name = JSON.stringify(relpath ?? '');
    if (user !== 'package' || group !== 'package') {
      refuse(`On DSM 7, only the package's user and group may own ${name}.`, 'tool', index);
    } else if (capabilities !== undefined) {
      const message = `DSM 7 refuses capabilities from third parties, as on ${name}.`;
      refuse(message, 'tool', index, 'capabilities');
    }
  }
  return refusals;
}

function toolsOf({ tool }: JsonObject): Json[] {
  return Array.isArray(tool) ? tool : [];
}

function without(privilege: JsonObject, locations: Location[]): JsonObject {
  // From the end, so that a removal shifts no index that is still to come.
  const rest = locations.reduceRight(
    (rest, at) => asObject(withValueAt(rest, at, undefined)),
    privilege,
  );
  const hasEmptiedTools = toolsOf(privilege).length > 0 && toolsOf(rest).length === 0;
  return hasEmptiedTools ? without(rest, [['tool']]) : rest;
}

/** The nearest file that DSM 7 installs. */
export function acceptedByDsm7(privilege: JsonObject): JsonObject {
  const refused = refusedByDsm7(privilege).map(({ at }) => at);
  return asObject(withValueAt(without(privilege, refused), ['defaults', 'run-as'], 'package'));
}

/** What one major gets of settings that are meant for both. */
export function privilegeFor(shared: JsonObject, dsm: DsmMajor): JsonObject {
  const complete = { ...DEFAULT_PRIVILEGE, ...shared };
  if (dsm === 7) return acceptedByDsm7(complete);
  const capabilities = toolsOf(complete).flatMap((tool, index) =>
    'capabilities' in asObject(tool) ? [['tool', index, 'capabilities']] : [],
  );
  return without(complete, capabilities);
}

/** The accounts that DSM creates. */
export function packageAccount(privilege: JsonObject | undefined, packageId: string) {
  return {
    user: asText(privilege?.username) || packageId,
    group: asText(privilege?.groupname) || packageId,
  };
}

/** `package`, `system` or `root`: for a script action, or by default. With no file, DSM 6 uses root. */
export function runAs(privilege: JsonObject | undefined, action?: string): string {
  if (!privilege) return 'root';
  const entry = objectsIn(privilege['ctrl-script']).findLast(
    (own) => action && own.action === action,
  );
  return asText((entry ?? asObject(privilege.defaults))['run-as']) ?? 'package';
}
