import { joinPath } from '../../base/paths';
import { UI_CONFIG_FILE } from '../../dsm/desktop/ui-config';
import { SERVICE_PORT, uiFolder } from '../../project/desktop/desktop';
import type { ProjectDocument } from '../../project/schema/document';
import type { Service } from '../../project/schema/service';
import { answerKeyOf, answerKeysOf, servicePort } from '../../project/service/service';
import { ANSWERS_FOLDER, DATA_DIR, lines, literal, script } from './shell';

const KEPT_ON_DSM_6 = '$SYNOPKG_PKGDEST_VOL/@appdata/$SYNOPKG_PKGNAME';
const SET_ASIDE = '"$SYNOPKG_TEMP_UPGRADE_FOLDER/var"';

export const PREUPGRADE = script(
  "Sets aside data that lies among the package's files, which an upgrade wipes. postinst puts it back.",
  `old_data="$SYNOPKG_PKGDEST/var"
# Nothing is at risk where this is a link, or where DSM 7's own data folder is in use.
[ -d "$old_data" ] && [ ! -L "$old_data" ] || exit 0
[ -z "$(ls -A "\${SYNOPKG_PKGVAR:-}" 2>/dev/null)" ] || exit 0`,
  `set_aside=${SET_ASIDE}
rm -rf "$set_aside" && mkdir -p "$set_aside" && cp -a "$old_data/." "$set_aside/"`,
);

const linkDataFolder = (hasSeeds: boolean) =>
  lines(
    '# DSM 6 has no data folder. Use the one that DSM 7 would, so that it also survives that move.',
    `kept="${KEPT_ON_DSM_6}"`,
    'if [ -z "${SYNOPKG_PKGVAR:-}" ] && [ -n "$SYNOPKG_PKGDEST_VOL" ] && mkdir -p "$kept" 2>/dev/null; then',
    hasSeeds && '  [ -n "$(ls -A "$kept")" ] || cp -a "$data_dir/." "$kept/"',
    '  rm -rf "$data_dir" && ln -s "$kept" "$data_dir"',
    'fi',
    'mkdir -p "$data_dir" || exit 1',
    hasSeeds && '# The files in var/ are the first data.',
    hasSeeds && '[ -n "$(ls -A "$data_dir/")" ] || cp -a "$SYNOPKG_PKGDEST/var/." "$data_dir/"',
  );

const RESTORE = `set_aside=${SET_ASIDE}
if [ "$SYNOPKG_PKG_STATUS" = UPGRADE ] && [ -d "$set_aside" ]; then
  cp -a "$set_aside/." "$data_dir/" || exit 1
  rm -rf "$set_aside"
fi`;

const saveAnswers = (keys: string[]) =>
  lines(
    '# One private file for each wizard answer. What was not asked this time stays as it is.',
    `answers="$data_dir/${ANSWERS_FOLDER}"`,
    'save_answer() {',
    '  mkdir -p "$answers" && chmod 700 "$answers" && rm -f "$answers/$1" &&',
    `    printf '%s' "$2" >"$answers/$1" && chmod 600 "$answers/$1"`,
    '}',
    ...keys.map((key) => `[ -z "\${${key}+asked}" ] || save_answer ${key} "$${key}" || exit 1`),
  );

/** The firewall's file and the menu entry were packed with the default port. */
function applyPort(document: ProjectDocument, portFile: string | undefined): string | undefined {
  const [key, packed] = [answerKeyOf(document.service?.port), servicePort(document)];
  if (!key || !packed) return undefined;
  const inPayload = (path: string) => `"$SYNOPKG_PKGDEST"/${literal(path)}`;
  const isInMenu = document.desktop?.entries?.some(({ port }) => port === SERVICE_PORT);
  const config = joinPath(uiFolder(document.desktop), UI_CONFIG_FILE);
  if (!isInMenu && !portFile) return undefined;
  return lines(
    '# Tell DSM which port was chosen.',
    `port=$(cat "$answers/${key}" 2>/dev/null)`,
    'case "$port" in',
    `  '' | *[!0-9]* | ${packed}) ;;`,
    '  *)',
    isInMenu && `    sed -i 's/"port": "${packed}"/"port": "'"$port"'"/' ${inPayload(config)}`,
    portFile &&
      `    sed -i 's|^dst.ports="${packed}/|dst.ports="'"$port"'/|' ${inPayload(portFile)}`,
    portFile &&
      '    /usr/syno/sbin/synopkghelper update "$SYNOPKG_PKGNAME" port-config 2>/dev/null',
    '    ;;',
    'esac',
  );
}

interface InstallFacts {
  /** Whether the payload has a `var` folder. */
  hasSeeds: boolean;
  /** Who runs the program on DSM 6. Root needs nothing handed over. */
  user: string | undefined;
  portFile: string | undefined;
}

export function postinst(document: ProjectDocument, service: Service, facts: InstallFacts): string {
  const keys = answerKeysOf(service);
  return script(
    'Prepares the data folder. Runs on installs and upgrades.',
    `data_dir=${DATA_DIR}`,
    linkDataFolder(facts.hasSeeds),
    RESTORE,
    keys.length > 0 && saveAnswers(keys),
    applyPort(document, facts.portFile),
    facts.user &&
      lines(
        '# On DSM 6 this script runs as root, and the program does not.',
        'if [ "$(id -u)" = 0 ]; then',
        `  chown -hR ${literal(facts.user)} "$data_dir/"`,
        'fi',
      ),
    'exit 0',
  );
}

export function postuninst(deleteDataKey: string): string {
  return script(
    'Erases the data, if the uninstall wizard was told to. An upgrade runs this script too.',
    `if [ "$SYNOPKG_PKG_STATUS" = UNINSTALL ] && [ "\${${deleteDataKey}:-}" = true ]; then
  if [ -n "\${SYNOPKG_PKGVAR:-}" ]; then
    # The folder itself belongs to DSM.
    find "$SYNOPKG_PKGVAR/" -mindepth 1 -maxdepth 1 -exec rm -rf {} +
  else
    rm -rf "\${SYNOPKG_PKGDEST_VOL:?}/@appdata/\${SYNOPKG_PKGNAME:?}"
  fi
fi`,
    'exit 0',
  );
}
