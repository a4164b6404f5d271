import { autocompletion, closeBrackets, type CompletionContext } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import {
  bracketMatching,
  HighlightStyle,
  StreamLanguage,
  syntaxHighlighting,
} from '@codemirror/language';
import { javascript } from '@codemirror/legacy-modes/mode/javascript';
import { properties } from '@codemirror/legacy-modes/mode/properties';
import { shell } from '@codemirror/legacy-modes/mode/shell';
import { html } from '@codemirror/legacy-modes/mode/xml';
import { yaml } from '@codemirror/legacy-modes/mode/yaml';
import { searchKeymap } from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { MONOSPACE } from '../../theme';
import type { CodeCompletion, CodeEditorProps } from '../CodeEditor';

type Language = CodeEditorProps['language'];

const LANGUAGES: Record<Language, () => Extension> = {
  shell: () => StreamLanguage.define(shell),
  json: () => [json(), closeBrackets()],
  javascript: () => StreamLanguage.define(javascript),
  yaml: () => StreamLanguage.define(yaml),
  html: () => StreamLanguage.define(html),
  ini: () => StreamLanguage.define(properties),
  text: () => [],
};

// The app's own colours, so that the editor follows light and dark.
const color = (name: string) => `var(--mui-palette-${name})`;

const highlighting = HighlightStyle.define([
  { tag: [tags.comment, tags.meta], color: color('text-secondary'), fontStyle: 'italic' },
  {
    tag: [tags.keyword, tags.tagName, tags.heading],
    color: color('primary-main'),
    fontWeight: '600',
  },
  { tag: [tags.string, tags.quote], color: color('success-main') },
  {
    tag: [tags.number, tags.bool, tags.null, tags.atom, tags.definition(tags.variableName)],
    color: color('warning-main'),
  },
  {
    tag: [tags.propertyName, tags.attributeName, tags.standard(tags.variableName)],
    color: color('info-main'),
  },
]);

const look = EditorView.theme({
  '&': {
    fontSize: '13px',
    backgroundColor: color('background-paper'),
    border: `1px solid ${color('divider')}`,
    borderRadius: '8px',
  },
  '&.cm-focused': { outline: `2px solid ${color('primary-main')}`, outlineOffset: '-1px' },
  '.cm-scroller': {
    fontFamily: MONOSPACE,
    lineHeight: '1.65',
    overflow: 'auto',
    borderRadius: '8px',
  },
  '.cm-content': { caretColor: color('text-primary'), padding: '8px 0' },
  '.cm-gutters': {
    backgroundColor: 'transparent',
    color: color('text-secondary'),
    border: 'none',
    paddingInline: '6px',
  },
  '.cm-tooltip, .cm-panels': {
    backgroundColor: color('background-paper'),
    color: color('text-primary'),
    border: `1px solid ${color('divider')}`,
  },
  '.cm-textfield, .cm-button': { background: 'none', color: 'inherit' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': {
    backgroundColor: color('primary-main'),
    color: color('primary-contrastText'),
  },
});

function complete(
  context: CompletionContext,
  language: Language,
  options: readonly CodeCompletion[],
) {
  // In shell, only what looks like a variable opens the list unasked.
  const typed = context.matchBefore(language === 'shell' ? /\$\{?\w*|\b[A-Z]{3}\w*/ : /\w+/);
  if (!typed && !context.explicit) return null;
  const from = context.matchBefore(/\w*/)?.from ?? context.pos;
  return {
    from,
    options: options.map((option) => ({ ...option, type: 'variable' })),
    validFor: /^\w*$/,
  };
}

/** Tab is left alone, so that the keyboard can always leave the editor. */
export function extensionsFor(
  language: Language,
  completions: () => readonly CodeCompletion[],
): Extension {
  return [
    LANGUAGES[language](),
    lineNumbers(),
    highlightSpecialChars(),
    history(),
    bracketMatching(),
    syntaxHighlighting(highlighting),
    autocompletion({
      icons: false,
      override: [(context) => complete(context, language, completions())],
    }),
    keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
    EditorView.lineWrapping,
    look,
  ];
}
