import { FIRST_UNPRIVILEGED_PORT, listsPort, parsePortList } from '../../dsm/conf/ports';
import { portInUse, portRuleProblems } from '../../dsm/conf/ports';
import { runAs } from '../../dsm/conf/privilege';
import { RESOURCE } from '../../dsm/conf/resource';
import { valuesIn } from '../../dsm/shapes/shapes';
import { scalarText } from '../../dsm/wizard/fields';
import { confFilesOf, packagesNeeded } from '../conf-files';
import { inIni, inJson } from '../parsed-file';
import { remedy, ruleGroup, type Problem } from '../rule';
import type { Subject } from '../subject';
import { uiFoldersOf } from '../ui-folders';
import { listed } from '../wording';
import { infoProblem } from './info-problem';

/** A place that names a port, or a range of them. */
interface Mention {
  source: 'link' | 'menu' | 'firewall' | 'worker';
  low: number;
  high: number;
  report: (message: string) => Problem;
}

const WEB_PORTS = [80, 443];
const DSM_PORTS = [5000, 5001];
const PORT_SETTINGS = ['http_port', 'https_port', 'host_port', 'port'];
const WEB_WORKERS = ['webservice', 'web-config', 'apache22'];

const portIn = (value: unknown) => Number(scalarText(value));

async function readFacts(subject: Subject) {
  const files = await confFilesOf(subject);
  const { resource, ports } = files;
  const { info } = subject;
  const mentions: Mention[] = [];
  const mention = (source: Mention['source'], value: unknown, report: Mention['report']) => {
    const port = portIn(value);
    if (Number.isInteger(port) && port > 0)
      mentions.push({ source, low: port, high: port, report });
  };

  // A link to a page that DSM or Web Station serves claims no port.
  const isWebApp =
    WEB_WORKERS.some((id) => resource?.value?.[id]) ||
    packagesNeeded(files, subject).some(({ name }) => name === 'WebStation');
  const isServedByOthers = (port: unknown, url: unknown) =>
    (isWebApp && WEB_PORTS.includes(portIn(port))) ||
    (DSM_PORTS.includes(portIn(port)) && typeof url === 'string' && url.includes('3rdparty'));

  if (!isServedByOthers(info.get('adminport'), info.get('adminurl'))) {
    mention('link', info.get('adminport'), (message) => infoProblem('adminport', message));
  }
  for (const { config, group, id, settings } of (await uiFoldersOf(subject)).flatMap(
    ({ entries }) => entries,
  )) {
    const isOnWebServer = WEB_PORTS.includes(portIn(settings.port));
    if (isOnWebServer || isServedByOthers(settings.port, settings.url)) continue;
    mention('menu', settings.port, (message) => inJson(config, [group, id, 'port'], message));
  }
  for (const [index, section] of ports?.value?.sections.entries() ?? []) {
    for (const { low, high } of parsePortList(section['dst.ports'] ?? '') ?? []) {
      if (ports)
        mentions.push({
          source: 'firewall',
          low,
          high,
          report: (message) => inIni(ports, [index, 'dst.ports'], message),
        });
    }
  }
  for (const { setting, value, at } of valuesIn(RESOURCE, resource?.value)) {
    if (resource && PORT_SETTINGS.includes(setting?.key ?? ''))
      mention('worker', value, (message) => inJson(resource, at, message));
  }
  return { ...files, mentions, rules: ports?.value?.sections ?? [] };
}

/** One setting feeds several files, and is to be reported once. */
function firstOfEachPort(mentions: Mention[]): Mention[] {
  return mentions.filter(
    (one, index) =>
      mentions.findIndex(({ low, high }) => low === one.low && high === one.high) === index,
  );
}

const SOURCE_NAMES = {
  link: 'adminport',
  menu: 'the menu entry',
  firewall: 'the port file',
  worker: 'a worker',
};

export const portRules = ruleGroup('Ports', readFacts, [
  {
    name: 'port-file',
    severity: 'error',
    summary: 'The port file does not parse, or one of its rules is incomplete.',
    explanation:
      "DSM cannot list the ports in its firewall and port forwarding, and reports that the install's last step failed.",
    *check({ ports, rules }) {
      if (!ports) return;
      if (ports.fault) yield { ...ports.fault, severity: 'warning' };
      for (const { index, key, message, severity, suggestion } of portRuleProblems(rules)) {
        const change = {
          kind: 'json',
          path: ports.path,
          at: [index, key],
          from: rules[index]?.[key],
          value: suggestion,
        } as const;
        yield inIni(ports, [index, key], message, {
          severity,
          remedy: suggestion ? remedy(`Use "${suggestion}"`, change) : undefined,
        });
      }
    },
  },
  {
    name: 'port-reserved',
    severity: 'warning',
    summary: "A port is one that DSM or one of Synology's packages uses.",
    explanation:
      'DSM may refuse the install with a port conflict, or the program may fail to listen. Synology does not publish the list that DSM tests against.',
    check: ({ mentions }) =>
      firstOfEachPort(mentions).flatMap(({ low, high, report }) => {
        const clash = portInUse(low, high);
        return clash ? report(`Port ${clash.port} is used by ${clash.user}.`) : [];
      }),
  },
  {
    name: 'port-privileged',
    severity: 'warning',
    summary: 'The package user is to listen on a port below 1024.',
    explanation:
      'Only root may do that, and DSM 7 gives third parties neither root nor the capability. The program fails with "Permission denied".',
    *check({ mentions, privilege, resource }, { dsm }) {
      const runsContainers = resource?.value?.docker ?? resource?.value?.['docker-project'];
      if (runsContainers || (dsm === 6 && runAs(privilege?.value, 'start') !== 'package')) return;
      for (const { low, report } of firstOfEachPort(
        mentions.filter(({ source }) => source !== 'worker'),
      )) {
        if (low < FIRST_UNPRIVILEGED_PORT)
          yield report(`The package user cannot listen on port ${low}.`);
      }
    },
  },
  {
    name: 'port-mismatch',
    severity: 'warning',
    summary: 'INFO, the port file and the menu entry name different ports.',
    explanation:
      "Open or the menu's icon leads to a port on which nothing listens, or which the firewall keeps shut.",
    *check({ mentions, rules }) {
      const portsOf = (wanted: Mention['source']) =>
        mentions.filter(({ source }) => source === wanted);
      const [[link], menu] = [portsOf('link'), portsOf('menu')];
      const registered = listed(rules.flatMap((rule) => rule['dst.ports'] || []));
      const isElsewhere = ({ low }: Mention) =>
        portsOf('firewall').length > 0 && !listsPort(rules, low);
      for (const { source, low, report } of firstOfEachPort([...portsOf('link'), ...menu]).filter(
        isElsewhere,
      )) {
        yield report(`The port file lists ${registered}, but ${SOURCE_NAMES[source]} has ${low}.`);
      }
      if (
        link &&
        menu[0] &&
        !isElsewhere(menu[0]) &&
        !isElsewhere(link) &&
        menu.every(({ low }) => low !== link.low)
      ) {
        yield menu[0].report(
          `The menu entry has port ${menu[0].low}, but adminport has ${link.low}.`,
        );
      }
    },
  },
  {
    name: 'port-unregistered',
    severity: 'warning',
    summary: 'The package uses a port, but has no port file.',
    explanation:
      "Users do not find it by name in the firewall or in port forwarding. Synology's review asks for every port to be registered.",
    *check({ mentions, resource }) {
      if (resource?.fault ?? resource?.value?.['port-config']) return;
      for (const { source, low, report } of firstOfEachPort(mentions)) {
        if (source === 'worker' || [...WEB_PORTS, ...DSM_PORTS].includes(low)) continue;
        yield report(`Port ${low} of ${SOURCE_NAMES[source]} is not registered with port-config.`);
      }
    },
  },
]);
