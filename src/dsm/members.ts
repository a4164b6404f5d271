import type { DsmMajor } from './target';

/** The fixed names in the outer archive. */
export const MEMBER = {
  info: 'INFO',
  payload: 'package.tgz',
  license: 'LICENSE',
  smallIcon: 'PACKAGE_ICON.PNG',
  largeIcon: 'PACKAGE_ICON_256.PNG',
  privilege: 'conf/privilege',
  resource: 'conf/resource',
  signature: 'syno_signature.asc',
} as const;

export const SMALL_ICON_SIZE: Record<DsmMajor, number> = { 6: 72, 7: 64 };
export const LARGE_ICON_SIZE = 256;
/** The main menu asks for all of these; they include the package's own sizes. */
export const ICON_SIZES = [16, 24, 32, 48, 64, 72, 256] as const;

/** The guide says "smaller than 1 MB"; this is the stricter reading. */
export const MAX_LICENSE_BYTES = 999_999;
