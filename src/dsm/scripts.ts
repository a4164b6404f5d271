import type { DsmMajor } from './target';

export interface LifecycleScript {
  readonly name: string;
  readonly title: string;
  readonly when: string;
  readonly onFailure: string;
  /** Optional scripts exist on DSM 7 only; the others are in every package. */
  readonly optional?: true;
}

// prettier-ignore
export const LIFECYCLE_SCRIPTS: readonly LifecycleScript[] = [
  { name: 'start-stop-status', title: 'Start, stop and status', when: 'Called with start, stop, status, prestart, prestop or log.', onFailure: 'For status, 0 means running and 3 means stopped.' },
  { name: 'preinst', title: 'Before install', when: 'Runs before the files are in place, on upgrades too.', onFailure: 'A non-zero exit cancels the install.' },
  { name: 'postinst', title: 'After install', when: 'Runs once the files are in place, on upgrades too.', onFailure: 'A non-zero exit marks the package as broken.' },
  { name: 'preupgrade', title: 'Before upgrade', when: 'Runs from the new version, before the old one is removed.', onFailure: 'A non-zero exit cancels the upgrade.' },
  { name: 'postupgrade', title: 'After upgrade', when: 'Runs last, once the new version is installed.', onFailure: 'A non-zero exit marks the package as broken.' },
  { name: 'preuninst', title: 'Before uninstall', when: 'Runs before the files are removed, on upgrades too.', onFailure: 'A non-zero exit cancels the removal.' },
  { name: 'postuninst', title: 'After uninstall', when: 'Runs after the files are removed, on upgrades too.', onFailure: 'The exit code has no documented effect.' },
  { name: 'prereplace', title: 'Before replacing', when: 'Runs on DSM 7 before this package takes the place of another.', onFailure: 'A non-zero exit cancels the replacement.', optional: true },
  { name: 'postreplace', title: 'After replacing', when: 'Runs on DSM 7 after this package has taken the place of another.', onFailure: 'A non-zero exit cancels the replacement.', optional: true },
];

export const REQUIRED_SCRIPTS = LIFECYCLE_SCRIPTS.filter(({ optional }) => !optional).map(
  ({ name }) => name,
);

/** Whether DSM itself runs this member, which must then be executable. */
export function isRunByDsm(path: string): boolean {
  return (
    /^WIZARD_UIFILES\/[^/]+\.sh$/.test(path) ||
    LIFECYCLE_SCRIPTS.some(({ name }) => path === `scripts/${name}`)
  );
}

/** What a shell takes as the name of a variable, and so what a wizard's key must be. */
export const VARIABLE_NAME = /^[A-Za-z_]\w*$/;

interface ScriptVariable {
  readonly name: string;
  readonly meaning: string;
  /** The first DSM that sets it, where that is later than 6.0. */
  readonly since?: string;
  readonly only?: DsmMajor;
}

// prettier-ignore
export const SCRIPT_VARIABLES: readonly ScriptVariable[] = [
  { name: 'SYNOPKG_PKGNAME', meaning: 'The package ID' },
  { name: 'SYNOPKG_PKGVER', meaning: 'The version; during an upgrade, the new one' },
  { name: 'SYNOPKG_OLD_PKGVER', meaning: 'The version being replaced; DSM 6 promises it only to preupgrade' },
  { name: 'SYNOPKG_PKGDEST', meaning: 'The folder with your files; an upgrade empties it' },
  { name: 'SYNOPKG_PKGDEST_VOL', meaning: 'The volume that the package is on, such as /volume1' },
  { name: 'SYNOPKG_PKGVAR', meaning: 'A data folder that outlives upgrades and uninstalls', since: '7.0-40314', only: 7 },
  { name: 'SYNOPKG_PKGTMP', meaning: 'A folder for temporary files', since: '7.0-40356', only: 7 },
  { name: 'SYNOPKG_PKGHOME', meaning: 'The private home folder of the package user', since: '7.0-40759', only: 7 },
  { name: 'SYNOPKG_PKGPORT', meaning: 'The port in INFO (adminport)' },
  { name: 'SYNOPKG_PKG_STATUS', meaning: 'INSTALL, UPGRADE, UNINSTALL, START or STOP; empty at boot and shutdown' },
  { name: 'SYNOPKG_PKGINST_TEMP_DIR', meaning: 'Where the files are unpacked during an install or upgrade' },
  { name: 'SYNOPKG_TEMP_SPKFILE', meaning: 'The .spk file being installed' },
  { name: 'SYNOPKG_TEMP_LOGFILE', meaning: 'Text written to this file is shown to the user' },
  { name: 'SYNOPKG_TEMP_UPGRADE_FOLDER', meaning: 'Keeps files from preupgrade until postupgrade' },
  { name: 'SYNOPKG_PKG_PROGRESS_PATH', meaning: 'Takes a progress figure from 0 to 1' },
  { name: 'SYNOPKG_USERNAME', meaning: 'Who asked for the action; empty when DSM did' },
  { name: 'SYNOPKG_DSM_LANGUAGE', meaning: "The user's language, such as enu" },
  { name: 'SYNOPKG_DSM_VERSION_MAJOR', meaning: 'The 7 of DSM 7.2-72806' },
  { name: 'SYNOPKG_DSM_VERSION_MINOR', meaning: 'The 2 of DSM 7.2-72806' },
  { name: 'SYNOPKG_DSM_VERSION_BUILD', meaning: 'The 72806 of DSM 7.2-72806' },
  { name: 'SYNOPKG_DSM_ARCH', meaning: "The NAS's platform, such as geminilake" },
  { name: 'SYNOPKG_DB_USER_RAND_PW', meaning: 'The password that the mysql-db worker made', only: 6 },
];
