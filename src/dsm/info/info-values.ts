import { shortened } from '../../base/text';
import { isKnownArchName, splitWords } from '../platforms/arch';
import { hasControlCharacters, INFO_KEY_PATTERN } from './info';
import { findInfoKey, serviceNames, type InfoKey, type InfoValueKind } from './info-keys';
import type { DsmMajor } from '../target';
import { DSM_VERSION_PATTERN, MAX_VERSION_PART, PACKAGE_VERSION_PATTERN } from '../versions';
import { DEFAULT_MINIMUM, DSM_RELEASES, parseDsmVersion, validVersionFor } from '../versions';

export interface ValueProblem {
  /** An error is known to fail; anything less certain is a warning. */
  severity: 'error' | 'warning';
  message: string;
  /** A value that is certain to be what was meant. */
  suggestion?: string;
  /** Set where the fault is in how the value is written, whatever its kind. */
  cause?: 'missing' | 'syntax';
}

type Judge = (value: string, dsm: DsmMajor, key: InfoKey) => ValueProblem | undefined;

const error = (message: string, suggestion?: string): ValueProblem => {
  return { severity: 'error', message, suggestion };
};
const warning = (message: string, suggestion?: string): ValueProblem => {
  return { severity: 'warning', message, suggestion };
};

const quoted = (value: string) => JSON.stringify(shortened(value, 60));

const PACKAGE_LIST_ENTRY = /^[^\s:/<>|=]+((>=|<=|[=<>])\d[\w.-]*)?$/;
const BUILD_NAMES = new Map(
  Object.entries({
    x64: 'x86_64',
    amd64: 'x86_64',
    aarch64: 'armv8',
    arm64: 'armv8',
    '6281': '88f6281',
  }),
);

/** What the other DSM major calls a service. */
function otherServiceNames(name: string): string[] {
  return [`${name}.service`, `${name}-shell`, name.replace(/\.service$|-shell$/, '')];
}

export function packageIdFor(name: string): string {
  const ascii = name.normalize('NFKD').replace(/\p{Mark}/gu, '');
  return ascii.replace(/[^\w.-]+/g, '-').replace(/^[.-]+|[.-]+$/g, '') || 'my-package';
}

const JUDGES: Partial<Record<InfoValueKind, Judge>> = {
  packageId(value) {
    const forbidden = /[:/><|=]|^\.\.?$/.exec(value)?.[0];
    if (forbidden)
      return error(`The ID "${value}" may not hold "${forbidden}".`, packageIdFor(value));
    if (/^[\w.-]+$/.test(value)) return undefined;
    const message = `"${value}" names a folder and a user. Keep to letters, digits, ".", "-" and "_".`;
    return warning(message, packageIdFor(value));
  },

  packageVersion(value, dsm, { key }) {
    const valid = validVersionFor(value);
    if (!PACKAGE_VERSION_PATTERN.test(value)) {
      return dsm === 7 && key === 'version'
        ? error(`DSM 7 refuses the version "${value}". Use numbers and dots, then -build.`, valid)
        : warning(
            `DSM sorts the version "${value}" badly. Use numbers and dots, then -build.`,
            valid,
          );
    }
    if (value.split(/\D/).some((part) => Number(part) > MAX_VERSION_PART)) {
      return warning(
        `A number in "${value}" is above ${MAX_VERSION_PART}, the most that DSM allows.`,
      );
    }
    if (key !== 'version' || value.includes('-')) return undefined;
    return warning(`"${value}" has no build number, which package servers expect.`, valid);
  },

  dsmVersion(value, dsm, { key }) {
    if (!DSM_VERSION_PATTERN.test(value)) {
      const message = `"${value}" is not a DSM version with a build number, such as 7.0-40000.`;
      const release = DSM_RELEASES.find(({ name }) => name === value.replace(/^DSM ?/i, ''));
      // DSM 7 has installed packages with nonsense in firmware, which os_min_ver overrules.
      return (dsm === 7 && key !== 'firmware' ? error : warning)(
        message,
        key === 'os_max_ver' ? undefined : release?.version,
      );
    }
    const { major } = parseDsmVersion(value);
    if (key !== 'os_min_ver' || (dsm === 7 ? major === 7 : major <= 6)) return undefined;
    const message = `DSM ${dsm} refuses a package whose oldest DSM is "${value}".`;
    return error(message, DEFAULT_MINIMUM[dsm]);
  },

  url(value) {
    if (/^(https?:\/\/|mailto:)\S+$/i.test(value)) return undefined;
    const bareHost = /^[\w-]+(\.[\w-]+)+(\/\S*)?$/.test(value);
    return warning(
      `"${value}" is not a full web address.`,
      bareHost ? `https://${value}` : undefined,
    );
  },

  port(value) {
    if (!/^\d+$/.test(value) || Number(value) > 65536) {
      return error(`"${value}" is not a port from 1 to 65535.`);
    }
    // The guides allow 0 and 65536, though nothing can listen there.
    return Number(value) % 65536 === 0
      ? warning(`Nothing can listen on port "${value}".`)
      : undefined;
  },

  integer: (value) =>
    /^\d+$/.test(value) ? undefined : warning(`"${value}" is not a whole number.`),

  boolean(value) {
    if (value === 'yes' || value === 'no') return undefined;
    const meant = /^(yes|true|1|on)$/i.test(value)
      ? 'yes'
      : /^(no|false|0|off)$/i.test(value)
        ? 'no'
        : undefined;
    return warning(`"${value}" should be "yes" or "no".`, meant);
  },

  choice(value, dsm, { choices = [] }) {
    if (!choices.includes(value)) return warning(`"${value}" is not one of ${choices.join(', ')}.`);
    return value === 'system_hidden' && dsm === 6
      ? warning(`DSM 6 does not know "${value}".`)
      : undefined;
  },

  archList(value) {
    const unknown = splitWords(value).find((name) => !isKnownArchName(name));
    if (unknown === undefined) return undefined;
    const respell = (name: string) => BUILD_NAMES.get(name.toLowerCase()) ?? name.toLowerCase();
    const respelled = splitWords(value.replaceAll(',', ' ')).map(respell);
    const suggestion = respelled.every(isKnownArchName) ? respelled.join(' ') : undefined;
    return warning(`"${unknown}" is not a platform or family that we know.`, suggestion);
  },

  modelList(value) {
    const odd = splitWords(value).find((name) => !/^synology_\w+_\S+$/.test(name));
    return odd ? warning(`"${odd}" is not shaped like synology_apollolake_718+.`) : undefined;
  },

  packageList(value) {
    const isSound = (entry: string) => PACKAGE_LIST_ENTRY.test(entry);
    const odd = value.split(':').find((entry) => !isSound(entry));
    if (odd === undefined) return undefined;
    const tightened = value.replace(/=([<>])/g, '$1=').replace(/\s*([<>=]+)\s*/g, '$1');
    const entries = tightened.split(/[\s,;:]+/).filter(Boolean);
    const report = /=[<>]/.test(odd) ? error : warning;
    return report(
      `"${odd}" is not a package name with an optional =, <, >, <= or >= and version.`,
      entries.every(isSound) ? entries.join(':') : undefined,
    );
  },

  serviceList(value, dsm, { key }) {
    const known = serviceNames(key, dsm);
    const odd = splitWords(value).find((name) => !known.includes(name));
    if (!odd) return undefined;
    const respell = (name: string) =>
      [name, ...otherServiceNames(name)].find((one) => known.includes(one));
    const respelled = splitWords(value.replace(/[,:;]/g, ' ')).map(respell);
    return warning(
      `"${odd}" is not a documented DSM ${dsm} service. Those are ${known.join(', ')}.`,
      respelled.every(Boolean) ? respelled.join(' ') : undefined,
    );
  },

  base64Png: (value) =>
    value.startsWith('iVBORw0KGgo')
      ? undefined
      : warning(`${quoted(value)} is not a PNG in Base64.`),
};

/** What is wrong with one INFO value, taken alone. Forms and rules both ask here. */
export function infoValueProblem(
  key: string,
  value: string,
  dsm: DsmMajor,
): ValueProblem | undefined {
  if (!INFO_KEY_PATTERN.test(key)) {
    return { ...error(`The key "${key}" may hold only letters, digits and "_".`), cause: 'syntax' };
  }
  if (key.includes('-')) {
    const message = `The key "${key}" holds "-", which package servers refuse.`;
    return { ...warning(message), cause: 'syntax' };
  }
  const known = findInfoKey(key);
  if (value.trim() === '') {
    if (!known?.required) return undefined;
    // DSM 6 has installed packages that name no developer and describe nothing.
    const report = dsm === 7 || key === 'package' || key === 'version' ? error : warning;
    return { ...report(`${known.label} (${key}) is required.`), cause: 'missing' };
  }
  if (hasControlCharacters(value)) {
    const joint = key === 'changelog' ? '<br>' : ' ';
    const oneLine = value.trim().replace(/[\p{Control}\u2028\u2029]+/gu, joint);
    const message = `${key} holds a line break or control character, which INFO cannot: ${quoted(value)}.`;
    return { ...error(message, oneLine.trim()), cause: 'syntax' };
  }

  const problem = known && JUDGES[known.kind]?.(value, dsm, known);
  const risky = /["\\$`]/.exec(value)?.[0];
  if (problem || !risky) return problem;
  const word = splitWords(value).find((candidate) => candidate.includes(risky));
  const message = `${key} holds ${risky} (in ${word}), which programs that read INFO do not all treat alike.`;
  return { ...warning(message), cause: 'syntax' };
}
