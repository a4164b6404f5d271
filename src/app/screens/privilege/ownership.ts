import type { JsonObject } from '../../../base/json';
import { asText, objectsIn } from '../../../dsm/json-object';
import { packageAccount, runAs, SCRIPT_ACTIONS } from '../../../dsm/conf/privilege';

const ROOT = 'root';

interface OwnershipRow {
  subject: string;
  /** One for each privilege file. */
  accounts: string[];
}

/** Who owns and runs what under each of several privilege files. Undefined stands for no file. */
export function ownershipRows(
  files: readonly (JsonObject | undefined)[],
  packageId: string,
): OwnershipRow[] {
  const row = (subject: string, account: (privilege: JsonObject | undefined) => string) => {
    return { subject, accounts: files.map(account) };
  };
  const runner = (privilege: JsonObject | undefined, role: string) => {
    const { user } = packageAccount(privilege, packageId);
    return role === 'package' ? user : role === 'system' ? `${user}, may become root` : role;
  };
  const owner = (privilege: JsonObject | undefined) => {
    const { user, group } = packageAccount(privilege, packageId);
    const role = runAs(privilege);
    return role === ROOT ? 'root:root' : `${user}:${role === 'system' ? role : group}`;
  };
  const entry = (privilege: JsonObject | undefined, key: string, path: string) =>
    objectsIn(privilege?.[key]).findLast(({ relpath }) => relpath === path);
  const pathsUnder = (key: string) => [
    ...new Set(
      files
        .flatMap((privilege) => objectsIn(privilege?.[key]))
        .flatMap(({ relpath }) => asText(relpath) ?? []),
    ),
  ];

  const ownScripts = Object.keys(SCRIPT_ACTIONS).filter((action) =>
    files.some((privilege) => runAs(privilege, action) !== runAs(privilege)),
  );
  return [
    row('Owns your files', owner),
    ...pathsUnder('tool').map((path) =>
      row(`Owns ${path}`, (privilege) => {
        const tool = entry(privilege, 'tool', path);
        if (!tool) return owner(privilege);
        const { user, group } = packageAccount(privilege, packageId);
        const owners = [tool.user === ROOT ? ROOT : user, tool.group === ROOT ? ROOT : group];
        return `${owners.join(':')} ${asText(tool.permission) ?? ''}`.trim();
      }),
    ),
    ...ownScripts.map((action) =>
      row(`Runs ${action}`, (privilege) => runner(privilege, runAs(privilege, action))),
    ),
    row(ownScripts.length > 0 ? 'Runs other scripts' : 'Runs your scripts', (privilege) =>
      runner(privilege, runAs(privilege)),
    ),
    ...pathsUnder('executable').map((path) =>
      row(`Runs ${path}`, (privilege) =>
        runner(
          privilege,
          asText(entry(privilege, 'executable', path)?.['run-as']) ?? runAs(privilege),
        ),
      ),
    ),
  ];
}
