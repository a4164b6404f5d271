import { shellQuote } from '../base/text';
import { BASE_LANGUAGE } from '../dsm/desktop/ui-strings';
import { mainAppId, NOTIFICATION_SECTION } from './desktop/desktop';
import { displayNameOf, withDocument, type Project } from './project';

/** Shell text to insert into a lifecycle script. Each works on DSM 6 and DSM 7. */
export interface Snippet {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly text: (project: Project) => string;
  /** What the author must add first, if anything. */
  readonly lacks?: (project: Project) => string | undefined;
  /** Adds what the text relies on. It gives back the same project where that is there already. */
  readonly prepare?: (project: Project) => Project;
}

const [TITLE, MESSAGE] = [`${NOTIFICATION_SECTION}:title`, `${NOTIFICATION_SECTION}:message`];

function notificationTexts({ document }: Project): Record<string, string> {
  const english = (key: string) => document.desktop?.strings?.[key]?.[BASE_LANGUAGE];
  return {
    [TITLE]: english(TITLE) ?? displayNameOf(document),
    [MESSAGE]: english(MESSAGE) ?? 'The package is ready.',
  };
}

export const SNIPPETS: readonly Snippet[] = [
  {
    id: 'message',
    title: 'Show a message',
    summary: "In the user's language, when the action ends.",
    text: () => `case "$SYNOPKG_DSM_LANGUAGE" in
  fre) message='Tout est prêt.' ;;
  ger) message='Alles ist bereit.' ;;
  *) message='Everything is ready.' ;;
esac
printf '%s\\n' "$message" >>"\${SYNOPKG_TEMP_LOGFILE:-/dev/null}"
`,
  },
  {
    id: 'progress',
    title: 'Report progress',
    summary: "Moves Package Center's progress bar.",
    text: () => `# From 0 to 1. DSM reads the file under the same lock.
report_progress() {
  [ -n "\${SYNOPKG_PKG_PROGRESS_PATH:-}" ] || return 0
  echo "$1" | flock -x "$SYNOPKG_PKG_PROGRESS_PATH" tee "$SYNOPKG_PKG_PROGRESS_PATH" >/dev/null
}
report_progress 0.5
`,
  },
  {
    id: 'notification',
    title: 'Notify the administrators',
    summary: 'On the DSM desktop. Its texts are added to the strings under Desktop.',
    lacks: ({ document }) =>
      document.desktop?.entries?.length
        ? undefined
        : 'DSM 7 needs a main-menu entry for this. Add one under Desktop.',
    prepare: (project) =>
      withDocument(project, (document) => {
        const strings = ((document.desktop ??= {}).strings ??= {});
        for (const [key, text] of Object.entries(notificationTexts(project))) {
          strings[key] ??= { [BASE_LANGUAGE]: text };
        }
      }),
    text: (project) => `if [ "$SYNOPKG_DSM_VERSION_MAJOR" -ge 7 ]; then
  # DSM 7 takes no free text, only keys of the app's strings.
  /usr/syno/bin/synodsmnotify -c ${shellQuote(mainAppId(project.document))} @administrators \\
    "$SYNOPKG_PKGNAME:${TITLE}" "$SYNOPKG_PKGNAME:${MESSAGE}"
else
  /usr/syno/bin/synodsmnotify @administrators ${Object.values(notificationTexts(project)).map(shellQuote).join(' ')}
fi
`,
  },
];
