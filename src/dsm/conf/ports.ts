import type { ValueProblem } from '../info/info-values';
import { writeIni, type IniSection } from './ini';

const PROTOCOLS = ['tcp', 'udp'] as const;
type Protocol = (typeof PROTOCOLS)[number];

export const MAX_PORT = 65535;
/** Only root may listen below this. */
export const FIRST_UNPRIVILEGED_PORT = 1024;

interface PortRange {
  low: number;
  high: number;
  protocols: readonly Protocol[];
}

export function isPortFile(path: string): boolean {
  return /\.sc$/i.test(path);
}

/** A `.sc` file. `parseIni` reads one. */
export function writePortFile(rules: readonly IniSection[]): string {
  return writeIni(rules, 'quoted');
}

function parseRange(item: string, protocols: readonly Protocol[]): PortRange | undefined {
  const [, from, to = from] = /^(\d+)(?::(\d+))?$/.exec(item) ?? [];
  const [low, high] = [Number(from), Number(to)];
  return low >= 1 && low <= high && high <= MAX_PORT ? { low, high, protocols } : undefined;
}

/** Reads `8100,8200:8210/tcp`, and the undocumented `53/udp,53/tcp`. Undefined for anything else. */
export function parsePortList(list: string): PortRange[] | undefined {
  const ranges = list.split(/(?<=p),(?=\d)/).flatMap((group) => {
    const [items = '', named, ...excess] = group.split('/');
    const names: readonly string[] = named?.split(',') ?? PROTOCOLS;
    const protocols = PROTOCOLS.filter((protocol) => names.includes(protocol));
    if (excess.length > 0 || protocols.length !== names.length) return undefined;
    return items.split(',').map((item) => parseRange(item, protocols));
  });
  return ranges.every((range) => range !== undefined) ? ranges : undefined;
}

export function listsPort(rules: readonly IniSection[], port: number): boolean {
  return rules
    .flatMap((rule) => parsePortList(rule['dst.ports'] ?? '') ?? [])
    .some(({ low, high }) => low <= port && port <= high);
}

// prettier-ignore
const PORTS_IN_USE = Object.entries({
  DSM: '5000,5001', 'the web server': '80,443', FTP: '20,21', SSH: '22', TFTP: '69', rsync: '873',
  SMB: '137:139,445', AFP: '548', NFS: '111,892,2049', iSCSI: '3260:3264', WebDAV: '5005,5006',
  'Synology Assistant': '9997:9999', UPnP: '1900', Bonjour: '5353', DHCP: '67,68', LDAP: '389,636',
  syslog: '514', 'Proxy Server': '3128', mail: '25,110,143,993,995',
  'VPN Server': '500,1194,1701,1723,4500', 'Active Backup': '5510', 'Snapshot Replication': '5566',
  'Hyper Backup': '6281', 'Synology Drive': '6690', 'Download Station': '4662,4672,16881',
  'Logitech Media Server': '3483,9002', 'iTunes Server': '3689', AirPlay: '6001:6010',
  'Media Server': '50001,50002', 'Video Station': '5002,5004,9025:9040,65001',
  'Surveillance Station': '9900,9901', CardDAV: '8008,8443', Calendar: '38008,38443',
  Presto: '3360,3361', 'Virtual Machine Manager': '2379:2382,16509,16514,30200:30300',
  MariaDB: '3306', 'MariaDB 10': '3307', PostgreSQL: '5432', Telnet: '23', DNS: '53', NTP: '123',
  SNMP: '161', printing: '515,631',
}).flatMap(([user, list]) => (parsePortList(list) ?? []).map((range) => ({ ...range, user })));

/** The first port of a range that DSM or one of Synology's packages may use. The list is not complete. */
export function portInUse(low: number, high = low): { port: number; user: string } | undefined {
  const used = PORTS_IN_USE.find((range) => range.low <= high && low <= range.high);
  return used && { port: Math.max(low, used.low), user: used.user };
}

export function portListProblem(list: string): ValueProblem | undefined {
  if (!parsePortList(list)) {
    const respelled = list
      .toLowerCase()
      .trim()
      .replace(/\s*([/:,;–-])\s*/g, '$1')
      .replace(/[–-]/g, ':')
      .replace(/[\s;]+/g, ',');
    return {
      severity: 'error',
      message: `"${list}" is not a list of ports from 1 to ${MAX_PORT}, such as 8100,8200:8210/tcp.`,
      suggestion: parsePortList(respelled) && respelled,
    };
  }
  if (list.split('/').length <= 2) return undefined;
  const message = `"${list}" names protocols more than once, which DSM is not known to read.`;
  return { severity: 'warning', message };
}

export function ruleNameFor(text: string): string {
  return text.trim().replace(/[^\w.-]+/g, '_');
}

export interface RuleProblem extends ValueProblem {
  index: number;
  key: string;
}

/** What is wrong with the sections of a `.sc` file, ports in use apart. Forms and rules both ask here. */
export function* portRuleProblems(rules: readonly IniSection[]): Generator<RuleProblem> {
  for (const [index, rule] of rules.entries()) {
    const { name, port_forward: forward = 'no' } = rule;
    const warning = (key: string, message: string, suggestion?: string): RuleProblem => {
      return { index, key, severity: 'warning', message, suggestion };
    };
    if (!/^[\w.-]+$/.test(name)) {
      const message = `The name "${name}" must consist of letters, digits, "-", "." and "_".`;
      yield warning('name', message, ruleNameFor(name) || undefined);
    } else if (rules.findIndex((other) => other.name === name) < index) {
      yield warning('name', `Two rules are named "${name}".`);
    }
    for (const key of ['title', 'desc', 'dst.ports']) {
      if (!rule[key]) yield warning(key, `The rule "${name}" needs a value for ${key}.`);
    }
    if (forward !== 'yes' && forward !== 'no') {
      yield warning('port_forward', `port_forward is "${forward}", but must be "yes" or "no".`);
    }
    for (const key of ['dst.ports', 'src.ports']) {
      const problem = rule[key] && portListProblem(rule[key]);
      if (problem) yield { ...problem, index, key };
    }
  }
}
