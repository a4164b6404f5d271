import { shortened } from '../base/text';
import type { Platform } from '../dsm/platforms/platforms';

const MAX_LISTED = 4;

/** `a, b and c`, each once; a long list is cut short. */
export function listed(items: Iterable<string>, limit = MAX_LISTED): string {
  const all = [...new Set(items)];
  const shown =
    all.length > limit + 1 ? [...all.slice(0, limit), `${all.length - limit} more`] : all;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

/** `comcerto2k (DS414j)`: people know models, while INFO takes platforms. */
export function platformsWithModels(platforms: readonly Platform[], limit?: number): string {
  return listed(
    platforms.map(({ name, models }) => `${name} (${models.at(0)})`),
    limit,
  );
}

/** A value as the author wrote it, short enough for a message. */
export function quote(value: unknown): string {
  return typeof value === 'string'
    ? `"${shortened(value)}"`
    : shortened(JSON.stringify(value) ?? 'nothing');
}
