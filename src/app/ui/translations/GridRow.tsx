import { memo } from 'react';
import { findLanguage, languageName } from '../../../dsm/languages';
import type { TranslationChange, TranslationRow } from './rows';

export interface CellHandlers {
  onChange: (changes: TranslationChange[]) => void;
  /** For a preview that follows the cell being edited. */
  onFocusCell?: (id: string, language: string) => void;
}

interface Props extends CellHandlers {
  row: TranslationRow;
  languages: readonly string[];
  isMarked: boolean;
}

function Row({
  row: { id, label, source, texts },
  languages,
  isMarked,
  onChange,
  onFocusCell,
}: Props) {
  return (
    <tr aria-current={isMarked || undefined}>
      <th scope="row">
        {source === undefined ? label : <small>{label}</small>}
        {source}
      </th>
      {languages.map((language) => (
        <td key={language} data-missing={texts[language] === undefined || undefined}>
          {/* The wrapper repeats the text unseen, which makes the box as tall as it needs to be. */}
          <div data-text={texts[language]}>
            <textarea
              rows={1}
              lang={findLanguage(language)?.tag}
              aria-label={`${label}, in ${languageName(language)}`}
              placeholder={texts[language] === undefined ? 'Missing' : undefined}
              value={texts[language] ?? ''}
              onChange={({ target }) => onChange([{ id, language, text: target.value }])}
              onFocus={() => onFocusCell?.(id, language)}
            />
          </div>
        </td>
      ))}
    </tr>
  );
}

const contentOf = ({ row, languages, isMarked }: Props) =>
  JSON.stringify([row, languages, isMarked]);

/** Drawn again only when its own texts change, so its handlers must stay the same. */
export const GridRow = memo(Row, (before, after) => contentOf(before) === contentOf(after));
