import type { Json } from '../../../base/json';
import { asObject, asText, objectsIn } from '../../../dsm/json-object';
import { packageAccount } from '../../../dsm/conf/privilege';
import type { TextShape } from '../../../dsm/shapes/shapes';
import { packageIdOf, settingsFor, type Scope } from '../../../project/conf/settings';
import { appIdOf } from '../../../project/desktop/desktop';
import type { ProjectDocument } from '../../../project/schema/document';

/** The accounts, menu entries or services that a text in a worker's settings may name. */
export function candidatesFor(
  names: NonNullable<TextShape['names']>,
  document: ProjectDocument,
  scope: Scope,
  settings: Json,
): string[] {
  if (names === 'app') {
    return (document.desktop?.entries ?? []).map((entry, index) => appIdOf(document, entry, index));
  }
  if (names === 'user' || names === 'group') {
    const dsm = scope === 'shared' ? 7 : scope;
    const { privilege } = settingsFor(document, dsm);
    return [
      ...new Set([
        packageAccount(privilege ?? undefined, packageIdOf(document, dsm))[names],
        'http',
      ]),
    ];
  }
  return [
    ...new Set(
      objectsIn(asObject(settings).services).flatMap(({ service }) => asText(service) ?? []),
    ),
  ];
}
