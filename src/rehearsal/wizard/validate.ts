import { scalarText, splitRegex } from '../../dsm/wizard/fields';
import { DEFAULT_MESSAGES } from '../../dsm/wizard/properties';
import type { Field } from '../../dsm/wizard/steps';
import type { CodeResult, Sandbox } from './protocol';

interface ValueType {
  readonly expr: string;
  readonly message: string;
  /** The keys that the box accepts at all. */
  readonly keys?: RegExp;
}

// The patterns and texts of Ext JS 3.4, on which DSM's dialog is built.
const VALUE_TYPES = new Map<string | undefined, ValueType>(
  Object.entries({
    alpha: {
      expr: '/^[a-zA-Z_]+$/',
      message: 'This field should only contain letters and _',
      keys: /[a-z_]/i,
    },
    alphanum: {
      expr: '/^[a-zA-Z0-9_]+$/',
      message: 'This field should only contain letters, numbers and _',
      keys: /\w/,
    },
    email: {
      expr: String.raw`/^(\w+)([\-+.'][\w]+)*@(\w[\-\w]*\.){1,5}([A-Za-z]){2,6}$/`,
      message: 'This field should be an e-mail address in the format "user@example.com"',
      keys: /[\w.+'@-]/,
    },
    url: {
      expr: String.raw`/(((^https?)|(^ftp)):\/\/([\-\w]+\.)+\w{2,3}(\/[%\-\w]+(\.\w{2,})?)*(([\w\-\.\?\\\/+@&#;\x60~=%!]*)(\.\w{2,})?)*\/?)/i`,
      message: 'This field should be a URL in the format "http://www.example.com"',
    },
  }),
);

export function acceptsKey({ validator }: Field, key: string): boolean {
  return VALUE_TYPES.get(validator?.vtype)?.keys?.test(key) ?? true;
}

export interface Verdict {
  /** What DSM would show. */
  readonly error?: string;
  /** What the preview could not judge. It blocks nothing. */
  readonly fault?: string;
}

async function judgeText(field: Field, text: string, sandbox: Sandbox): Promise<Verdict> {
  const { allowBlank, minLength, maxLength, vtype, regex } = field.validator ?? {};
  const refusal = (name: keyof typeof DEFAULT_MESSAGES, limit?: unknown) => ({
    error: (field[name] || DEFAULT_MESSAGES[name]).replaceAll('{0}', scalarText(limit)),
  });
  if (text === '' || text === field.emptyText)
    return allowBlank === false ? refusal('blankText') : {};
  if (text.length < Number(minLength)) return refusal('minLengthText', minLength);
  if (text.length > Number(maxLength ?? Infinity)) return refusal('maxLengthText', maxLength);

  const own = regex?.expr ? { expr: regex.expr, message: regex.errorText } : undefined;
  for (const pattern of [VALUE_TYPES.get(vtype), own]) {
    if (!pattern) continue;
    const { matches, fault } = await sandbox.testPattern({ ...splitRegex(pattern.expr), text });
    if (fault) return { fault };
    if (!matches) return pattern.message ? { error: pattern.message } : refusal('invalidText');
  }
  return {};
}

/** The first error, in Ext JS's order. `ran` is the result of `fn`; a checkbox or radio button has no text. */
export async function judge(
  field: Field,
  text: string | undefined,
  ran: CodeResult | undefined,
  sandbox: Sandbox,
): Promise<Verdict> {
  if (ran && !ran.fault && ran.returned !== true) {
    // Code that returns nothing passes the field, and hides every later check.
    if (ran.returned === undefined) return {};
    return { error: ran.returned || field.invalidText || DEFAULT_MESSAGES.invalidText };
  }
  return { fault: ran?.fault, ...(text !== undefined && (await judgeText(field, text, sandbox))) };
}
