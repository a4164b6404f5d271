import type { Draft } from 'immer';
import { freeName } from '../../base/text';
import { helpPageHtml } from '../../dsm/desktop/help';
import { LANGUAGES } from '../../dsm/languages';
import { BASE_LANGUAGE } from '../../dsm/desktop/ui-strings';
import { helpPagePath, helpPagesOf, SERVICE_PORT, uiFolder } from './desktop';
import { linkedUiFolder } from './import';
import { layersOf, payloadPath, SHARED_LAYER } from '../layers';
import { displayNameOf, withDocument, withFiles, withText, type Project } from '../project';
import type { Desktop, HelpPage } from '../schema/desktop';
import { servicePort } from '../service/service';

export type DesktopRecipe = (desktop: Draft<Desktop>) => unknown;

const isEmpty = (value: unknown) =>
  value === undefined || (typeof value === 'object' && Object.keys(value ?? {}).length === 0);

/** Edits the desktop settings, and leaves nothing empty behind in the document. */
export function withDesktop(project: Project, recipe: DesktopRecipe): Project {
  const folder = linkedUiFolder(project.document);
  return withDocument(project, (document) => {
    const desktop = (document.desktop ??= folder === uiFolder() ? {} : { folder });
    recipe(desktop);
    for (const key of Object.keys(desktop) as (keyof Desktop)[]) {
      if (isEmpty(desktop[key])) delete desktop[key];
    }
    if (isEmpty(desktop)) delete document.desktop;
  });
}

/** It opens the service, if there is one with a port. */
export function withMenuEntry(project: Project): Project {
  const address = servicePort(project.document) ? { port: SERVICE_PORT } : {};
  return withDesktop(project, (desktop) =>
    (desktop.entries ??= []).push({ ...address, allUsers: true }),
  );
}

/** Adds an English text to the strings, and returns its `section:key`. */
export function addString(desktop: Draft<Desktop>, wantedKey: string, text: string): string {
  const strings = (desktop.strings ??= {});
  const key = freeName(wantedKey, (name) => name in strings);
  strings[key] = { [BASE_LANGUAGE]: text };
  return key;
}

export function helpPageAt(front: HelpPage | undefined, at: readonly number[]) {
  return at.reduce<HelpPage | undefined>((page, index) => page?.pages?.[index], front);
}

/** A new last page below the one at `parent`; or the front page, where there is no help yet. */
export function withHelpPage(before: Project, parent: readonly number[]): Project {
  const pages = helpPagesOf(before.document.desktop?.help);
  const stem = freeName(pages.length > 0 ? 'page' : 'index', (name) =>
    pages.some(({ page }) => page.file === `${name}.html`),
  );
  const [file, heading] = [
    `${stem}.html`,
    pages.length > 0 ? 'New page' : displayNameOf(before.document),
  ];
  const project = withDesktop(before, (desktop) => {
    const page = { title: addString(desktop, `help:${stem}`, heading), file };
    const above = helpPageAt(desktop.help, parent);
    if (above) (above.pages ??= []).push(page);
    else desktop.help = page;
  });
  const path = payloadPath(SHARED_LAYER, helpPagePath(project.document.desktop, file));
  return project.files.has(path)
    ? project
    : withText(project, path, helpPageHtml(heading, '<p>Write your help here.</p>'));
}

/** Removes a page and those below it, with the files and titles that nothing else uses. */
export function withoutHelpPage(before: Project, at: readonly number[]): Project {
  const removed = helpPagesOf(helpPageAt(before.document.desktop?.help, at)).map(
    ({ page }) => page,
  );
  const project = withDesktop(before, (desktop) => {
    const above = at.length > 0 ? helpPageAt(desktop.help, at.slice(0, -1)) : undefined;
    if (!above) delete desktop.help;
    else if (above.pages?.length === 1) delete above.pages;
    else above.pages?.splice(at.at(-1) ?? 0, 1);
    const inUse = JSON.stringify([desktop.help, desktop.entries, desktop.extraConfig]);
    for (const { title } of removed) {
      if (!inUse.includes(JSON.stringify(title))) delete desktop.strings?.[title];
    }
  });
  const kept = helpPagesOf(project.document.desktop?.help).map(({ page }) => page.file);
  const paths = removed
    .filter(({ file }) => !kept.includes(file))
    .flatMap(({ file }) =>
      LANGUAGES.map(({ code }) => helpPagePath(before.document.desktop, file, code)),
    );
  const layers = [...layersOf(project.files).keys()];
  return withFiles(
    project,
    layers.flatMap((layer) => paths.map((path) => [payloadPath(layer, path), undefined] as const)),
  );
}
