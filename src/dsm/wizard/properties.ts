import type { Path } from './paths';
import type { ItemType } from './steps';

/** Ext JS's texts, which DSM shows in the user's language. `{0}` stands for the limit. */
export const DEFAULT_MESSAGES = {
  invalidText: 'The value in this field is invalid',
  blankText: 'This field is required',
  minLengthText: 'The minimum length for this field is {0}',
  maxLengthText: 'The maximum length for this field is {0}',
} as const;

/** A documented property of a field that needs no more than one plain control. */
export interface FieldProperty {
  readonly path: Path;
  readonly label: string;
  readonly group: 'checks' | 'messages' | 'look' | 'list';
  /** A `text` can be translated; a `word` cannot. */
  readonly kind: 'flag' | 'number' | 'text' | 'word';
  /** The item types that have it; all, if absent. */
  readonly types?: readonly ItemType[];
  /** What DSM assumes when it is left out. */
  readonly fallback?: string | number | boolean;
  readonly help?: string;
}

const BOXES = ['textfield', 'password', 'combobox'] as const;
const LIST = ['combobox'] as const;

// prettier-ignore
export const FIELD_PROPERTIES: readonly FieldProperty[] = [
  { path: ['validator', 'minLength'], label: 'Shortest', group: 'checks', kind: 'number', types: BOXES },
  { path: ['validator', 'maxLength'], label: 'Longest', group: 'checks', kind: 'number', types: BOXES },

  { path: ['blankText'], label: 'When left empty', group: 'messages', kind: 'text', types: BOXES, fallback: DEFAULT_MESSAGES.blankText },
  { path: ['minLengthText'], label: 'When too short', group: 'messages', kind: 'text', types: BOXES, fallback: DEFAULT_MESSAGES.minLengthText },
  { path: ['maxLengthText'], label: 'When too long', group: 'messages', kind: 'text', types: BOXES, fallback: DEFAULT_MESSAGES.maxLengthText },
  { path: ['invalidText'], label: 'When the code returns false', group: 'messages', kind: 'text', fallback: DEFAULT_MESSAGES.invalidText },
  { path: ['preventMark'], label: 'Show no error mark', group: 'messages', kind: 'flag', help: 'A wrong answer still stops the step.' },

  { path: ['hidden'], label: 'Hidden', group: 'look', kind: 'flag', help: 'Still checked, and still given to scripts.' },
  { path: ['disabled'], label: 'Disabled', group: 'look', kind: 'flag', help: 'Never checked. Scripts may not get it.' },
  { path: ['grow'], label: 'Grow with the text', group: 'look', kind: 'flag', types: BOXES },
  { path: ['htmlEncode'], label: 'Encode HTML in the text', group: 'look', kind: 'flag', types: BOXES },
  { path: ['width'], label: 'Width', group: 'look', kind: 'number' },
  { path: ['height'], label: 'Height', group: 'look', kind: 'number' },
  { path: ['indent'], label: 'Indent', group: 'look', kind: 'number' },
  { path: ['growMin'], label: 'Grow from', group: 'look', kind: 'number', types: BOXES },
  { path: ['growMax'], label: 'Grow up to', group: 'look', kind: 'number', types: BOXES },

  { path: ['editable'], label: 'Allow typing', group: 'list', kind: 'flag', types: LIST, fallback: true },
  { path: ['forceSelection'], label: 'Accept only listed choices', group: 'list', kind: 'flag', types: LIST },
  { path: ['autoSelect'], label: 'Highlight the first match', group: 'list', kind: 'flag', types: LIST, fallback: true },
  { path: ['typeAhead'], label: 'Complete what is typed', group: 'list', kind: 'flag', types: LIST },
  { path: ['selectOnFocus'], label: 'Select the text on focus', group: 'list', kind: 'flag', types: LIST },
  { path: ['resizable'], label: 'Resizable list', group: 'list', kind: 'flag', types: LIST },
  { path: ['title'], label: 'List heading', group: 'list', kind: 'text', types: LIST },
  { path: ['listEmptyText'], label: 'When nothing matches', group: 'list', kind: 'text', types: LIST },
  { path: ['mode'], label: 'Loading (local or remote)', group: 'list', kind: 'word', types: LIST },
  { path: ['listAlign'], label: 'List alignment', group: 'list', kind: 'word', types: LIST },
  { path: ['minChars'], label: 'Letters before a search', group: 'list', kind: 'number', types: LIST },
  { path: ['queryDelay'], label: 'Search delay (ms)', group: 'list', kind: 'number', types: LIST },
  { path: ['typeAheadDelay'], label: 'Completion delay (ms)', group: 'list', kind: 'number', types: LIST, fallback: 250 },
  { path: ['listWidth'], label: 'List width', group: 'list', kind: 'number', types: LIST },
  { path: ['minListWidth'], label: 'Least list width', group: 'list', kind: 'number', types: LIST, fallback: 70 },
  { path: ['minHeight'], label: 'Least list height', group: 'list', kind: 'number', types: LIST, fallback: 90 },
  { path: ['maxHeight'], label: 'Greatest list height', group: 'list', kind: 'number', types: LIST, fallback: 300 },
  { path: ['handleHeight'], label: 'Resize handle height', group: 'list', kind: 'number', types: LIST, fallback: 8 },
  { path: ['pageSize'], label: 'Rows per page (Web API)', group: 'list', kind: 'number', types: LIST, fallback: 0 },
];

export const DOCUMENTED_PROPERTIES: ReadonlySet<unknown> = new Set([
  ...'key desc defaultValue emptyText store api_store valueField displayField'.split(' '),
  ...FIELD_PROPERTIES.map(({ path }) => path[0]),
]);
