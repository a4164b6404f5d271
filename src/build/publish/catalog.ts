import * as z from 'zod/mini';
import { InputError } from '../../base/errors';
import { parseJson } from '../../base/json';
import type { Info } from '../../dsm/info/info';
import { DSM_MAJORS } from '../../dsm/target';

/** What a package source knows of its packages. The feeds and the index page derive from it. */
export const CATALOG_FILE = 'catalog.json';

const listingSchema = z.object({
  /** Paths are relative to the source's folder. */
  path: z.string(),
  md5: z.string(),
  size: z.number(),
  dsm: z.literal(DSM_MAJORS),
  info: z.record(z.string(), z.string()),
  smallIcon: z.optional(z.string()),
  largeIcon: z.optional(z.string()),
  /** Whether Package Center has a licence or a wizard to show. */
  asksOnInstall: z.boolean(),
  asksOnUpgrade: z.boolean(),
});

const catalogSchema = z.object({
  formatVersion: z.literal(1),
  packages: z.array(listingSchema),
  /** Armoured public keys. */
  keyrings: z.array(z.string()),
});

export type Listing = z.infer<typeof listingSchema>;
export type Catalog = z.infer<typeof catalogSchema>;

export function readCatalog(text: string, name: string): Catalog {
  const { data } = catalogSchema.safeParse(parseJson(text, name));
  if (!data) throw new InputError(`${name} was not written by this version of SPK Designer.`);
  return data;
}

export function infoOf({ info }: Listing): Info {
  return new Map(Object.entries(info));
}

export function isBeta({ info }: Listing): boolean {
  return info.beta === 'yes';
}

/** The URL of the source's folder, with a final slash. */
export function parseBaseUrl(text: string): string {
  const trimmed = text.trim();
  const url = /^https?:\/\//i.test(trimmed) && URL.canParse(trimmed) && new URL(trimmed);
  if (!url) throw new InputError('The address must start with https:// or http://.');
  if (url.search || url.hash || url.username || url.password)
    throw new InputError('The address must name a folder, with no "?", "#" or login in it.');
  return url.origin + url.pathname.replace(/\/*$/, '/');
}

export function urlIn(baseUrl: string, path: string): string {
  return baseUrl + path.split('/').map(encodeURIComponent).join('/');
}
