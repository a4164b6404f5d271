import { EXECUTABLE_MODE, file, type Tree } from '../base/entry';
import { isInside, pathProblem } from '../base/paths';
import { asObject, asText, objectsIn } from '../dsm/json-object';
import { runAs } from '../dsm/conf/privilege';
import { LIFECYCLE_SCRIPTS } from '../dsm/scripts';
import { portFilePath, portRulesFor } from '../project/conf/ports';
import { packageUser, settingsFor } from '../project/conf/settings';
import type { ProjectDocument } from '../project/schema/document';
import {
  answerKeyOf,
  isVariableName,
  servicePort,
  webProtocolOf,
} from '../project/service/service';
import type { PlanContext, Planner } from './part';
import { postinst, postuninst, PREUPGRADE } from './service/install-scripts';
import { startStopStatus } from './service/start-stop-status';

const NOTHING_TO_RUN = `#!/bin/sh
# This package keeps no program running, so every action succeeds.
case "$1" in
  start | stop | status | prestart | prestop | log) exit 0 ;;
  *) exit 0 ;;
esac
`;

/** By name; only those that have work to do. */
export function serviceScripts({
  project: { document },
  target,
  payload,
}: PlanContext): Map<string, string> {
  const { service } = document;
  if (!service?.command) return new Map();
  const privilege = settingsFor(document, 6).privilege ?? undefined;
  const hasPortRules = portRulesFor(document, target.dsm).length > 0;
  const facts = {
    hasSeeds: [...payload.keys()].some((path) => isInside(path, 'var')),
    user: runAs(privilege, 'start') === 'root' ? undefined : packageUser(document, 6),
    portFile: hasPortRules ? portFilePath(document, target.dsm, payload) : undefined,
  };
  const scripts = new Map([
    ['start-stop-status', startStopStatus(document, service, service.command)],
    ['postinst', postinst(document, service, facts)],
    ['preupgrade', PREUPGRADE],
  ]);
  const { deleteDataKey = '' } = service;
  if (isVariableName(deleteDataKey)) scripts.set('postuninst', postuninst(deleteDataKey));
  return scripts;
}

/** Package Center's Open button. INFO cannot change on the NAS, so a port that the wizard asks for gets none. */
function openLink(document: ProjectDocument): Record<string, string> {
  const { service } = document;
  const [port, protocol] = [servicePort(document), webProtocolOf(service)];
  if (!port || !protocol || answerKeyOf(service?.port)) return {};
  const path = service?.path?.replace(/^\/+/, '');
  return { adminport: String(port), adminprotocol: protocol, ...(path && { adminurl: path }) };
}

/** Compose reads `.env` beside its file, so that file can say `${PORT}` and follow the service. */
function composeVariables({ project: { document }, target }: PlanContext): Tree {
  const port = servicePort(document);
  const { projects } = asObject(settingsFor(document, target.dsm).resource?.['docker-project']);
  const paths = objectsIn(projects).map(({ path }) => `${asText(path) ?? ''}/.env`);
  const usable = port ? paths.filter((path) => !pathProblem(path)) : [];
  return new Map(usable.map((path) => [path, file(`PORT=${port}\n`)]));
}

/** The scripts that a package gets where its author has written none. */
export const planScripts: Planner = (context) => {
  const texts = new Map([['start-stop-status', NOTHING_TO_RUN], ...serviceScripts(context)]);
  return {
    info: openLink(context.project.document),
    payload: composeVariables(context),
    members: new Map(
      LIFECYCLE_SCRIPTS.filter(({ optional }) => !optional).map(({ name, when }) => [
        `scripts/${name}`,
        file(texts.get(name) ?? `#!/bin/sh\n# ${when}\nexit 0\n`, EXECUTABLE_MODE),
      ]),
    ),
  };
};
