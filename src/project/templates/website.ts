import type { JsonObject } from '../../base/json';
import { installedPath } from '../../dsm/shapes/shapes';
import { withNeededPackage } from '../conf/relations';
import { withSettings } from '../conf/settings';
import { withWorker } from '../conf/workers';
import { mainAppId } from '../desktop/desktop';
import { displayNameOf, withDocument, type Project } from '../project';
import { packageIdIn, withScript } from './payload';

export const SITE_FOLDER = 'web';

const publishOnDsm6 = (afterCopy: string) => `#!/bin/sh
# DSM 6 has no worker for websites: the site is copied into the web share while the package runs.

site="/var/services/web/\${SYNOPKG_PKGNAME:?}"
# Tells our copy from a folder of the user's that has the same name.
marker="$site/.from-package"

publish() {
  if [ -e "$site" ] && [ ! -f "$marker" ]; then
    echo "The web share already has a folder called $SYNOPKG_PKGNAME." >>"\${SYNOPKG_TEMP_LOGFILE:-/dev/null}"
    return 1
  fi
  mkdir -p "$site" && : >"$marker" || return 1
  cp -R "$SYNOPKG_PKGDEST/${SITE_FOLDER}/." "$site/"${afterCopy}
}

case "$1" in
  start) publish ;;
  stop) [ ! -f "$marker" ] || rm -rf "$site" ;;
  status) [ -f "$marker" ] || exit 3 ;;
  prestart | prestop | log) exit 0 ;;
esac
`;

interface Website {
  /** What the `webservice` worker needs to know beyond name and folder. */
  service: JsonObject;
  /** For DSM 6: further shell text after the copy, and further scripts that need root. */
  afterCopy?: string;
  rootScripts?: string[];
}

/** Serves the site folder at `/<package>/`, with an icon in the main menu. */
export function withWebsite(
  blank: Project,
  { service, afterCopy = '', rootScripts = [] }: Website,
): Project {
  const [id, title, app] = [
    packageIdIn(blank),
    displayNameOf(blank.document),
    mainAppId(blank.document),
  ];
  let project = withDocument(blank, (document) => {
    document.desktop = {
      entries: [{ id: app, protocol: 'http', port: '80', url: `/${id}/`, allUsers: true }],
    };
    document.targets.dsm6.info.startstop_restart_services = 'nginx';
  });

  project = withSettings(project, 'shared', { privilege: { 'join-groupname': 'http' } });
  project = withWorker(project, 'webservice', {
    services: [{ service: id, display_name: title, root: id, ...service }],
    portals: [{ service: id, name: id, type: 'alias', alias: id, app }],
    pkg_dir_prepare: [
      { source: installedPath(id, SITE_FOLDER), target: id, mode: '0755', user: id, group: 'http' },
    ],
  });

  // The web share is closed to the package's own user.
  const asRoot = ['start', 'stop', 'status', ...rootScripts].map((action) => ({
    action,
    'run-as': 'root',
  }));
  project = withSettings(project, 6, {
    privilege: { defaults: { 'run-as': 'package' }, 'ctrl-script': asRoot },
  });
  project = withNeededPackage(project, 'WebStation', [6]);
  return withScript(project, 'start-stop-status', publishOnDsm6(afterCopy), 6);
}
