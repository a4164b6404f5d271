import type { Info } from '../../dsm/info/info';
import type { DsmMajor } from '../../dsm/target';
import type { WizardKind } from '../../dsm/wizard/files';

const TYPICAL_DSM = { 6: { minor: '2', build: '25556' }, 7: { minor: '2', build: '72806' } };

/** Likely values of the variables that a dynamic wizard sees. */
export function typicalVariables(
  info: Info,
  dsm: DsmMajor,
  kind: WizardKind,
  language = 'enu',
): Record<string, string> {
  const name = info.get('package') ?? '';
  return {
    SYNOPKG_PKGNAME: name,
    SYNOPKG_PKGVER: info.get('version') ?? '',
    SYNOPKG_OLD_PKGVER: kind === 'upgrade' ? '0.9.0-0001' : '',
    SYNOPKG_PKG_STATUS: kind.toUpperCase(),
    SYNOPKG_PKGDEST: `/volume1/@appstore/${name}`,
    SYNOPKG_PKGDEST_VOL: '/volume1',
    ...(dsm === 7 && { SYNOPKG_PKGVAR: `/volume1/@appdata/${name}` }),
    SYNOPKG_USERNAME: 'admin',
    SYNOPKG_DSM_LANGUAGE: language,
    SYNOPKG_DSM_VERSION_MAJOR: String(dsm),
    SYNOPKG_DSM_VERSION_MINOR: TYPICAL_DSM[dsm].minor,
    SYNOPKG_DSM_VERSION_BUILD: TYPICAL_DSM[dsm].build,
    SYNOPKG_DSM_ARCH: 'geminilake',
  };
}
