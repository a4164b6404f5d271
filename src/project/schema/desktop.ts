import * as z from 'zod/mini';
import { isStringKey } from '../../dsm/desktop/ui-strings';
import { languageCodeSchema } from '../../dsm/wizard/steps';

const text = z.optional(z.string());
const jsonObject = z.record(z.string(), z.json());

/** Keys are DSM's own. A title or tooltip is plain text, or the `section:key` of a string. */
export const menuEntrySchema = z.strictObject({
  /** Made from the package ID unless given. */
  id: text,
  /** The file that holds a JavaScript app. Without it, the entry is a link. */
  script: text,
  /** `url` unless given, or `app` with a script. `window` is `legacy` on DSM 6 and `url` on DSM 7. */
  type: text,
  /** The package's name unless given. */
  title: text,
  desc: text,
  /** The package's own icon unless given. */
  icon: text,
  url: text,
  protocol: text,
  /** `$PORT` follows the service, as do `protocol` and `url` where they are left out. */
  port: text,
  allUsers: z.optional(z.boolean()),
  grantPrivilege: text,
  advanceGrantPrivilege: z.optional(z.boolean()),
  appWindow: text,
  allowMultiInstance: z.optional(z.boolean()),
  hidden: z.optional(z.boolean()),
  preloadTexts: z.optional(z.array(z.string())),
  /** Further keys, written as they are. */
  extra: z.optional(jsonObject),
});

const helpPageSchema = z.strictObject({
  title: z.string(),
  /** The page's name under `help/<language>/` in the UI folder. */
  file: z.string(),
  get pages() {
    return z.optional(z.array(helpPageSchema));
  },
});

const desktopSchema = z.strictObject({
  /** The payload folder that DSM serves; `ui` unless given. */
  folder: text,
  entries: z.optional(z.array(menuEntrySchema)),
  /** What else `config` holds, such as JavaScript libraries. */
  extraConfig: z.optional(jsonObject),
  /** By `section:key`, then by language. */
  strings: z.optional(
    z.record(z.string().check(z.refine(isStringKey)), z.record(languageCodeSchema, z.string())),
  ),
  /** The front page of the help, with the tree below it. */
  help: z.optional(helpPageSchema),
  /** Further words by which DSM's search finds the app. */
  keywords: z.optional(z.array(z.string())),
});

export type MenuEntry = z.infer<typeof menuEntrySchema>;
export type HelpPage = z.infer<typeof helpPageSchema>;
export type Desktop = z.infer<typeof desktopSchema>;

export const desktopFields = { desktop: z.optional(desktopSchema) };
