import * as z from 'zod/mini';
import { InputError } from '../../base/errors';
import { escapeHtml } from '../../base/html';
import { formatJson, parseJson } from '../../base/json';
import { STRINGS_FOLDER } from './ui-strings';

export const HELP_FOLDER = 'help';
export const HELP_TREE_FILE = 'helptoc.conf';
export const SEARCH_ENTRY_FILE = 'index.conf';

const nodeSchema = z.strictObject({
  /** A `section:key`. */
  title: z.string(),
  content: z.string(),
  get nodes() {
    return z.optional(z.array(nodeSchema));
  },
});

const treeSchema = z.strictObject({
  app: z.string(),
  title: z.string(),
  content: z.string(),
  toc: z.optional(z.array(nodeSchema)),
  stringset: z.optional(z.literal(STRINGS_FOLDER)),
  helpset: z.optional(z.literal(HELP_FOLDER)),
});

export type HelpNode = z.infer<typeof nodeSchema>;

interface HelpTree {
  readonly app: string;
  readonly front: HelpNode;
}

/** Takes only what `writeHelpTree` can give back. */
export function readHelpTree(text: string, fileName: string): HelpTree {
  const { data, error } = treeSchema.safeParse(parseJson(text, fileName));
  if (!data) {
    const place = error.issues[0]?.path.join('.') || 'its top level';
    throw new InputError(`${fileName} differs from the usual shape at ${place}`);
  }
  return { app: data.app, front: { title: data.title, content: data.content, nodes: data.toc } };
}

export function writeHelpTree({ app, front: { title, content, nodes = [] } }: HelpTree): string {
  return formatJson({
    app,
    title,
    content,
    toc: nodes,
    stringset: STRINGS_FOLDER,
    helpset: HELP_FOLDER,
  });
}

interface SearchEntry {
  app: string;
  title: string;
  desc: string;
  keywords: readonly string[];
}

export function writeSearchEntry({ keywords, ...entry }: SearchEntry): string {
  return formatJson({ ...entry, stringset: STRINGS_FOLDER, keywords });
}

/** A page with DSM's look. Without the two scripts it would have no scroll bar. */
export function helpPageHtml(heading: string, bodyHtml: string): string {
  const dsm = '../../../../help';
  return `<!doctype html>
<html>
  <head>
    <meta charset="utf-8" />
    <link rel="stylesheet" href="${dsm}/help.css" />
    <link rel="stylesheet" href="${dsm}/scrollbar/flexcroll.css" />
    <script src="${dsm}/scrollbar/flexcroll.js"></script>
    <script src="${dsm}/scrollbar/initFlexcroll.js"></script>
  </head>
  <body>
    <h1>${escapeHtml(heading)}</h1>
    ${bodyHtml}
  </body>
</html>
`;
}
