import { fromBase64, type Bytes } from '../../base/bytes';
import { InputError } from '../../base/errors';

export interface ArmourBlock {
  /** What follows "BEGIN PGP", such as `SIGNATURE` or `PRIVATE KEY BLOCK`. */
  label: string;
  /** From its BEGIN line through its END line. */
  text: string;
  packets: Bytes;
}

const BEGIN = /-----BEGIN PGP ([A-Z ]{1,20})-----/g;
const HEADER_LINE = /^.*:.*$/gm;
const NOT_BASE64 = /[^A-Za-z0-9+/]/g;

function decodeBody(body: string): Bytes | undefined {
  // The first "=" starts either the padding or the optional checksum.
  const [base64 = ''] = body.replaceAll('\\n', '\n').replace(HEADER_LINE, '').split('=');
  return fromBase64(base64.replace(NOT_BASE64, ''));
}

/**
 * Every armoured block in a text. OpenPGP.js reads only the first, and not after an e-mail, a YAML
 * file or a secret store has indented it, quoted it or joined its lines.
 */
export function readArmour(pasted: string, name: string): ArmourBlock[] {
  const text = pasted.replaceAll('\u00a0', ' ');
  return Array.from(text.matchAll(BEGIN), ({ 0: begin, 1: label = '', index }) => {
    const end = begin.replace('BEGIN', 'END');
    const endIndex = text.indexOf(end, index);
    if (endIndex < 0) throw new InputError(`${name} is cut short: the line "${end}" is missing.`);
    const packets = decodeBody(text.slice(index + begin.length, endIndex));
    if (!packets?.length) throw new InputError(`${name} is damaged: part of its text is missing.`);
    const block = text.slice(index, endIndex + end.length);
    return { label, text: `${block}\n`, packets };
  });
}
