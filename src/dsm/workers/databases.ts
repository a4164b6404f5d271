import { flag, setting, text } from '../shapes/shapes';

export const PASSWORD = text({ secret: true });
export const HOST = text({ fallback: 'localhost' });

/** A name that SQL takes without quotes. */
export const databaseNameFor = (packageId: string) => packageId.replace(/\W/g, '_');

// prettier-ignore
export const ON_UNINSTALL = [
  setting('drop-db-uninst', 'Delete the database on uninstall', flag(false), { help: 'An upgrade keeps it.' }),
  setting('drop-user-uninst', 'Delete the user on uninstall', flag(false)),
];
