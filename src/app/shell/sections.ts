import type { ComponentType } from 'react';

export const SECTION_GROUPS = ['Contents', 'On the NAS', 'Test', 'Release'] as const;

/** Something that the search across the app can find. */
export interface SearchableField {
  field: string;
  label: string;
  /** Further words to match, such as the DSM key. */
  keywords?: string;
}

/** A screen of an open project: the default export of `screens/<id>/section.ts`. */
export interface Section {
  id: string;
  title: string;
  group: (typeof SECTION_GROUPS)[number];
  order: number;
  Icon: ComponentType<{ fontSize?: 'small' }>;
  Screen: ComponentType;
  fields?: () => Promise<SearchableField[]>;
}

/** A screen that needs no project, at `#/<id>`: the default export of `screens/<id>/page.ts`. */
export interface Page {
  id: string;
  Screen: ComponentType;
}

export const SECTIONS = Object.values(
  import.meta.glob<Section>('../screens/*/section.ts', { eager: true, import: 'default' }),
).sort((a, b) => a.order - b.order);

const PAGES = Object.values(
  import.meta.glob<Page>('../screens/*/page.ts', { eager: true, import: 'default' }),
);

export function findPage(id: string | undefined): Page | undefined {
  return PAGES.find((page) => page.id === id);
}
