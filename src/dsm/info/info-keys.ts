import { findLanguage } from '../languages';
import type { DsmMajor } from '../target';

export type InfoValueKind =
  | 'packageId'
  | 'packageVersion'
  | 'dsmVersion'
  | 'text'
  | 'longText'
  | 'url'
  | 'port'
  | 'integer'
  | 'boolean'
  | 'choice'
  | 'words'
  | 'archList'
  | 'modelList'
  | 'packageList'
  | 'serviceList'
  | 'base64Png'
  | 'computed';

export const INFO_GROUPS = {
  basics: 'Basics',
  dsm: 'DSM versions',
  publisher: 'Publisher and support',
  link: 'Open button and desktop',
  control: 'Starting and stopping',
  install: 'Installing and upgrading',
  relations: 'Other packages and services',
  hardware: 'Models',
  legacy: 'Old and undocumented keys',
  computed: 'Computed',
} as const;
type InfoGroup = keyof typeof INFO_GROUPS;

export interface InfoKey {
  readonly key: string;
  readonly group: InfoGroup;
  readonly kind: InfoValueKind;
  readonly label: string;
  readonly help: string;
  /** The first DSM that knows the key, where that is later than 6.0. */
  readonly since?: string;
  /** The one major that a value shared by all builds reaches. */
  readonly only?: DsmMajor;
  /** What DSM assumes when the key is absent. */
  readonly fallback?: string;
  readonly choices?: readonly string[];
  readonly required?: true;
  /** Each DSM major needs a value of its own. */
  readonly perDsm?: true;
  /** Synology's DSM 7 review rejects it. */
  readonly deprecated?: true;
}

type Row = [key: string, kind: InfoValueKind, label: string, help: string, more?: Partial<InfoKey>];

const ON = { fallback: 'yes' };
const UNDOCUMENTED = "Synology's toolkit passes it on, but its meaning is not documented.";

// prettier-ignore
const ROWS: Record<InfoGroup, Row[]> = {
  basics: [
    ['displayname', 'text', 'Name', 'What people see in Package Center.'],
    ['package', 'packageId', 'Package ID', 'Names its folder and user on the NAS. Keep it the same in every release.', { required: true }],
    ['version', 'packageVersion', 'Version', 'Numbers and dots, then a build number that rises with each release.', { required: true }],
    ['maintainer', 'text', 'Developer', 'You, or your project.', { required: true }],
    ['description', 'longText', 'Description', 'A sentence or two on what it does.', { required: true }],
  ],
  dsm: [
    ['os_min_ver', 'dsmVersion', 'Oldest DSM', 'Older systems refuse the package.', { since: '6.1-14715', perDsm: true }],
    ['os_max_ver', 'dsmVersion', 'Newest DSM', 'Leave empty to allow future releases.', { since: '6.1-14715', perDsm: true }],
  ],
  publisher: [
    ['changelog', 'longText', 'What is new', 'Release notes on one line; write <br> for a line break.'],
    ['maintainer_url', 'url', 'Developer website', "Turns the developer's name into a link."],
    ['distributor', 'text', 'Publisher', 'Who hands out the package, if that is not the developer.'],
    ['distributor_url', 'url', 'Publisher website', "Turns the publisher's name into a link."],
    ['support_url', 'url', 'Support page', 'Where users can ask for help.'],
    ['helpurl', 'url', 'Help page', 'Where users can read the manual.'],
    ['beta', 'boolean', 'Beta release', 'Marks the package as a beta.'],
    ['report_url', 'url', 'Beta feedback page', 'Where testers of a beta report faults.'],
    ['support_center', 'boolean', 'Link to Support Center', "Sends users to DSM's Support Center, and hides the feedback link."],
  ],
  link: [
    ['adminport', 'port', 'Web interface port', 'Gives the package an Open link. Scripts get it as SYNOPKG_PKGPORT.'],
    ['adminprotocol', 'choice', 'Web interface protocol', 'How the Open link connects.', { choices: ['http', 'https'], fallback: 'http' }],
    ['adminurl', 'text', 'Web interface path', 'The part of the Open link after the port.'],
    ['checkport', 'boolean', 'Refuse a port in use', 'DSM tests the port against reserved and listening ones before it installs.', ON],
    ['dsmuidir', 'text', 'Desktop folder', 'The folder of your files that holds main-menu entries. DSM 7 also takes name:folder pairs.'],
    ['dsmappname', 'words', 'Desktop app IDs', 'The main-menu entries that the Open button may launch.'],
    ['dsmapppage', 'text', 'Desktop app page', 'The page of that app to open.', { since: '7.0-40332', only: 7 }],
    ['dsmapplaunchname', 'text', 'Desktop app to launch', 'Launched in place of the app above.', { since: '7.0-40796', only: 7 }],
  ],
  control: [
    ['ctl_stop', 'boolean', 'Users can run and stop it', 'Turn off for a package with nothing to keep running.', { ...ON, since: '6.1-14907' }],
    ['ctl_uninstall', 'boolean', 'Users can uninstall it', 'Off removes the Uninstall button.', { ...ON, since: '6.1-14907' }],
    ['precheckstartstop', 'boolean', 'Ask before start and stop', 'Calls start-stop-status with prestart and prestop, which may refuse.', ON],
  ],
  install: [
    ['silent_install', 'boolean', 'Install without a wizard', 'Allows central management to install it. Scripts then get no answers.'],
    ['silent_upgrade', 'boolean', 'Upgrade without a wizard', 'Allows automatic updates. Scripts then get no answers.'],
    ['silent_uninstall', 'boolean', 'Uninstall without a wizard', 'Allows central management to remove it. Scripts then get no answers.'],
    ['auto_upgrade_from', 'packageVersion', 'Update automatically from', 'The oldest installed version that may update by itself.'],
    ['install_reboot', 'boolean', 'Restart the NAS afterwards', 'Reboots after an install or upgrade.'],
    ['install_type', 'choice', 'Install on the system partition', 'Needs no volume, but that partition is small, and filling it can crash DSM. system_hidden is for DSM 7.', { choices: ['system', 'system_hidden'] }],
    ['offline_install', 'boolean', 'Manual install only', "Keeps the package out of Synology's catalogue."],
    ['support_move', 'boolean', 'Can move to another volume', 'Lets users relocate the installed package.', { since: '6.2-22306' }],
    ['install_on_cold_storage', 'boolean', 'Can live on cold storage', 'Allows volumes meant for rarely used data.', { since: '7.0-40726', only: 7 }],
  ],
  relations: [
    ['install_dep_packages', 'packageList', 'Needs packages', 'Installed and started first. Write WebStation>=3.0.0:Perl.'],
    ['install_conflict_packages', 'packageList', 'Conflicts with', 'Packages that must be absent.'],
    ['install_break_packages', 'packageList', 'Breaks', 'Packages that are stopped and held broken while this one exists.', { since: '6.1-15117' }],
    ['install_replace_packages', 'packageList', 'Replaces', 'Packages that are removed when this one is installed.', { since: '6.1-15117' }],
    ['use_deprecated_replace_mechanism', 'boolean', 'Remove replaced packages last', 'The older order, in which prereplace and postreplace do not run.', { since: '7.0-40340', only: 7 }],
    ['install_provide_packages', 'packageList', 'Provides', 'A virtual package name, such as WEBSTATION_SERVICE.'],
    ['install_dep_services', 'serviceList', 'Services needed to install', 'They must be enabled before an install or upgrade.', { perDsm: true }],
    ['start_dep_services', 'serviceList', 'Services needed to start', 'They must be enabled before the package starts.', { perDsm: true }],
    ['instuninst_restart_services', 'serviceList', 'Services to reload on install', 'Reloaded on install and uninstall, if they are enabled.', { perDsm: true }],
    ['startstop_restart_services', 'serviceList', 'Services to reload on start', 'Reloaded on start and stop, if they are enabled.', { perDsm: true }],
  ],
  hardware: [
    ['arch', 'archList', 'Platforms', 'Follows the CPU of each build. Set it only to narrow a build down.'],
    ['exclude_arch', 'archList', 'Excluded platforms', 'Platforms or families that may not install it.'],
    ['model', 'modelList', 'Only these models', 'Leave empty to allow every model. "uname -a" on a NAS shows its exact name.'],
    ['exclude_model', 'modelList', 'Excluded models', 'Models that may not install it.', { since: '7.0-40329', only: 7 }],
  ],
  legacy: [
    ['firmware', 'dsmVersion', 'Oldest DSM, old key', 'The only minimum that DSM 6.0 reads.', { deprecated: true, only: 6 }],
    ['startable', 'boolean', 'Can run and stop, old key', 'What DSM 6.0 reads in place of ctl_stop.', { ...ON, deprecated: true, only: 6 }],
    ['support_conf_folder', 'boolean', 'Has a conf folder', 'Needed up to DSM 5.2. Some package servers still look for it.', { deprecated: true, only: 6 }],
    ['thirdparty', 'boolean', 'Third-party package', 'Not read since DSM 5.0.', { only: 6 }],
    ['reloadui', 'boolean', 'Reload DSM afterwards', "Reloads DSM's page after the install. Thought to be obsolete."],
    ['package_icon', 'base64Png', 'Inline icon, 72 px', 'A PNG as Base64. The icon file wins over it.', { only: 6 }],
    ['package_icon_120', 'base64Png', 'Inline icon, 120 px', 'A PNG as Base64, read by some package servers.', { only: 6 }],
    ['package_icon_128', 'base64Png', 'Inline icon, 128 px', 'A PNG as Base64.', { only: 6 }],
    ['package_icon_144', 'base64Png', 'Inline icon, 144 px', 'A PNG as Base64.', { only: 6 }],
    ['package_icon_256', 'base64Png', 'Inline icon, 256 px', 'A PNG as Base64. The icon file wins over it.', { only: 6 }],
    ['toolkit_version', 'integer', 'Toolkit build', "The DSM build number that Synology's toolkit notes when it packs."],
    ['create_time', 'text', 'Packing time', "Noted by Synology's toolkit, as YYYYMMDD-HH:MM:SS."],
    ['allow_altport', 'boolean', 'Allow another port', UNDOCUMENTED],
    ['ctl_install', 'boolean', 'Install control', UNDOCUMENTED, { only: 7 }],
    ['log_collector', 'text', 'Log collector', UNDOCUMENTED, { only: 6 }],
    ['support_aaprofile', 'boolean', 'AppArmor profile', UNDOCUMENTED, { only: 6 }],
  ],
  computed: [
    ['extractsize', 'computed', 'Unpacked size', 'The free space that the files need, in kilobytes.'],
    ['checksum', 'computed', 'Checksum', 'The MD5 of package.tgz.'],
  ],
};

export const INFO_KEYS: readonly InfoKey[] = Object.entries(ROWS).flatMap(([group, rows]) =>
  rows.map(([key, kind, label, help, more]) => {
    return { key, group: group as InfoGroup, kind, label, help, ...more };
  }),
);

export const TRANSLATED_KEYS = ['displayname', 'description'] as const;

const BY_KEY = new Map(INFO_KEYS.map((infoKey) => [infoKey.key, infoKey]));

/** Knows translated keys such as `description_ger` too. */
export function findInfoKey(key: string): InfoKey | undefined {
  const [, base = '', code = ''] = /^(displayname|description)_([a-z]{3})$/.exec(key) ?? [];
  const [translated, language] = [BY_KEY.get(base), findLanguage(code)];
  if (!translated || !language) return BY_KEY.get(key);
  return {
    ...translated,
    key,
    label: `${translated.label} in ${language.name}`,
    required: undefined,
  };
}

/** Without spaces at either end, unless the value is free text, where they may be meant. */
export function trimmedInfoValue(key: string, value: string): string {
  const kind = findInfoKey(key)?.kind ?? 'text';
  return kind === 'text' || kind === 'longText' ? value : value.trim();
}

const SERVICES = {
  needed: {
    6: ['ssh', 'pgsql'],
    // prettier-ignore
    7: ['ssh-shell', 'pgsql', 'network.target', 'network-online.target', 'nginx.service', 'avahi.service', 'atalk.service', 'crond.service', 'nfs-server.service'],
  },
  reloaded: {
    6: ['nginx', 'mdns', 'samba', 'applenetwork', 'cron', 'nfs', 'firewall'],
    7: ['nginx.service', 'nginx'],
  },
};

/** The documented names for one of the four service keys. */
export function serviceNames(key: string, dsm: DsmMajor): readonly string[] {
  return SERVICES[key.endsWith('_restart_services') ? 'reloaded' : 'needed'][dsm];
}
