import { FOLDER } from '../../base/entry';
import { baseName } from '../../base/paths';
import { shellQuote } from '../../base/text';
import { PLATFORMS } from '../../dsm/platforms/platforms';
import { withSettings } from '../conf/settings';
import { withWorker } from '../conf/workers';
import { payloadPath } from '../layers';
import { withDocument, withFiles, type Project } from '../project';
import { packageIdIn, withPayloadMoved, withSamples, withScript } from './payload';
import type { Template } from './template';

const MODULES = 'modules';
const FIRST_PLATFORMS = ['apollolake', 'geminilake', 'rtd1296'];
const PLATFORM_SUFFIX = new RegExp(`[-_.](${PLATFORMS.map(({ name }) => name).join('|')})\\.ko$`);

const LOADER = `#!/bin/sh
# Loads this package's kernel modules in the order of their names. Loading and unloading need root.

modules="$(dirname "$(readlink -f "$0")")/../${MODULES}"

name_of() { basename "$1" .ko | tr - _; }
is_loaded() { grep -q "^$(name_of "$1") " /proc/modules; }

action=$1
set --
for module in "$modules"/*.ko; do
  [ -f "$module" ] || continue
  if [ "$action" = unload ]; then set -- "$module" "$@"; else set -- "$@" "$module"; fi
done

case "$action" in
  load) for module in "$@"; do is_loaded "$module" || insmod "$module" || exit 1; done ;;
  unload) for module in "$@"; do ! is_loaded "$module" || rmmod "$(name_of "$module")" || exit 1; done ;;
  status) for module in "$@"; do is_loaded "$module" || exit 3; done ;;
  *)
    echo "Usage: $(basename "$0") load|unload|status" >&2
    exit 2
    ;;
esac
`;

const startStopStatus = (loader: string) => `#!/bin/sh
# On DSM 6 this runs as root, so it can load the modules itself.

loader="$SYNOPKG_PKGDEST"/${shellQuote(loader)}
started="$SYNOPKG_PKGDEST/started"

case "$1" in
  start) "$loader" load && : >"$started" ;;
  stop) "$loader" unload && rm -f "$started" ;;
  status)
    [ -f "$started" ] || exit 3
    "$loader" status
    ;;
  prestart | prestop | log) exit 0 ;;
esac
`;

const postinstOnDsm7 = (loader: string) => `#!/bin/sh
# DSM 7 gives a third party's package no root, so an administrator must load the modules.

[ "$SYNOPKG_PKG_STATUS" = INSTALL ] || exit 0
loader="$SYNOPKG_PKGDEST"/${shellQuote(loader)}
echo "To load the modules, add a boot-up task for root in Task Scheduler that runs: $loader load" >"$SYNOPKG_TEMP_LOGFILE"
`;

/** `demo-geminilake.ko` goes to that platform as `demo.ko`. With no module, some platforms get an empty folder. */
function withPlatformFolders(blank: Project): Project {
  if (![...blank.files.keys()].some((path) => path.endsWith('.ko'))) {
    return withFiles(
      blank,
      FIRST_PLATFORMS.map((name) => [payloadPath(name, MODULES), FOLDER]),
    );
  }
  return withPayloadMoved(blank, (layer, path) => {
    const platform = PLATFORM_SUFFIX.exec(path)?.[1];
    return platform
      ? [platform, `${MODULES}/${baseName(path).replace(PLATFORM_SUFFIX, '.ko')}`]
      : [layer, path];
  });
}

export const kernelModule: Template = {
  id: 'kernel-module',
  title: 'Kernel module',
  summary: 'Drivers, with one build for each platform. Add your own .ko files.',
  apply(blank) {
    const loader = `bin/${packageIdIn(blank)}-modules`;
    let project = withSamples(withPlatformFolders(blank), { [loader]: LOADER });
    project = withWorker(project, 'usr-local-linker', { bin: [loader] });
    project = withSettings(project, 6, { privilege: { defaults: { 'run-as': 'root' } } });
    project = withScript(project, 'start-stop-status', startStopStatus(loader), 6);
    project = withScript(project, 'postinst', postinstOnDsm7(loader), 7);
    return withDocument(project, ({ targets }) => {
      targets.dsm6.info.os_min_ver = '6.2-25556';
      targets.dsm7.info.ctl_stop = 'no';
    });
  },
};
