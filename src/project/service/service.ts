import { MAX_PORT } from '../../dsm/conf/ports';
import { VARIABLE_NAME } from '../../dsm/scripts';
import type { ProjectDocument } from '../schema/document';
import type { Service } from '../schema/service';
import { wizardKeysOf } from '../wizards/keys';

export const DEFAULT_START_SECONDS = 2;
export const DEFAULT_STOP_SECONDS = 20;

/** What a value may name as `$NAME` or `${NAME}`. The program finds them in its environment too. */
export const SERVICE_VARIABLES = {
  PORT: 'The port',
  DATA_DIR: 'A folder for data, which upgrades keep',
  PACKAGE_DIR: 'The folder with your files',
} as const;

type ServiceVariable = keyof typeof SERVICE_VARIABLES;
type ValuePart = { text: string } | { answer: string } | { variable: ServiceVariable };

const NAMES = Object.keys(SERVICE_VARIABLES).join('|');
const PLACEHOLDER = new RegExp(
  `(\\{\\{[A-Za-z_]\\w*\\}\\}|\\$\\{(?:${NAMES})\\}|\\$(?:${NAMES})\\b)`,
);

export function isVariableName(name: string): boolean {
  return VARIABLE_NAME.test(name);
}

export function valueParts(value: string): ValuePart[] {
  return value.split(PLACEHOLDER).flatMap((piece, index): ValuePart[] => {
    if (index % 2 === 0) return piece ? [{ text: piece }] : [];
    const name = piece.replace(/\W/g, '');
    return [piece.startsWith('$') ? { variable: name as ServiceVariable } : { answer: name }];
  });
}

/** The key, where the whole value is one wizard answer. */
export function answerKeyOf(value: string | number | undefined): string | undefined {
  return /^\{\{([A-Za-z_]\w*)\}\}$/.exec(String(value))?.[1];
}

export function partsOfService({ args = [], env = {}, workingFolder = '' }: Service): ValuePart[] {
  return [...args, ...Object.values(env), workingFolder].flatMap(valueParts);
}

/** The wizard answers that the service needs at each start. No other answer is saved. */
export function answerKeysOf(service: Service): string[] {
  const keys = partsOfService(service).map((part) => ('answer' in part ? part.answer : undefined));
  return [...new Set([answerKeyOf(service.port), ...keys])].filter((key) => key !== undefined);
}

/** What stands in for an answer when no wizard was shown. */
export function defaultAnswer(document: ProjectDocument, key: string): string {
  const own = new Map(Object.entries(document.service?.defaults ?? {})).get(key);
  const designed = wizardKeysOf({ document, files: new Map() });
  return own ?? designed.find((asked) => asked.key === key)?.defaultValue ?? '';
}

/** The one port that INFO, the firewall, the menu and the scripts share; its default, where the wizard asks. */
export function servicePort(document: ProjectDocument): number | undefined {
  const given = document.service?.port;
  const key = answerKeyOf(given);
  const port = Number(key ? defaultAnswer(document, key) : given);
  return Number.isInteger(port) && port > 0 && port <= MAX_PORT ? port : undefined;
}

export function webProtocolOf({ protocol = 'http' }: Service = {}): 'http' | 'https' | undefined {
  return protocol === 'http' || protocol === 'https' ? protocol : undefined;
}

/** On DSM 6 only root can make, or remove, a data folder that outlives the package. */
export function serviceRootScripts({ service }: ProjectDocument): ('postinst' | 'postuninst')[] {
  if (!service?.command) return [];
  return service.deleteDataKey ? ['postinst', 'postuninst'] : ['postinst'];
}
