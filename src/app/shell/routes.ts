import { create } from 'zustand';

/** `#/project/<id>/<section>?field=<field>`, `#/<page>`, or the start page. In the hash, so any static host serves it. */
export interface Route {
  projectId?: string;
  section?: string;
  /** The control to reveal and focus, by its `data-field`. */
  field?: string;
  /** A screen that needs no project. */
  page?: string;
}

function parse(hash: string): Route {
  const [path = '', query] = hash.replace(/^#\/?/, '').split('?');
  const [page, projectId, section] = path.split('/');
  if (page !== 'project') return { page };
  return { projectId, section, field: new URLSearchParams(query).get('field') ?? undefined };
}

export function hrefOf({ projectId, section = 'package', field, page = '' }: Route): string {
  if (!projectId) return `#/${page}`;
  return `#/project/${projectId}/${section}${field ? `?${new URLSearchParams({ field })}` : ''}`;
}

export const useRoute = create<Route>(() => parse(location.hash));

const follow = () => useRoute.setState(parse(location.hash), true);
window.addEventListener('hashchange', follow);

export function navigate(route: Route): void {
  location.hash = hrefOf(route);
  follow();
}

/** Opens a section of the current project, at one of its fields if given. */
export function goTo(section: string, field?: string): void {
  navigate({ projectId: useRoute.getState().projectId, section, field });
}

/** The field that the user was sent to. A screen unfolds or selects whatever holds it; the shell then focuses it. */
export function useRequestedField(): string | undefined {
  return useRoute((route) => route.field);
}
