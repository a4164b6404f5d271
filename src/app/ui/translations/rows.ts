export interface TranslationRow {
  /** Stable and readable: it names the row in a CSV file. */
  readonly id: string;
  /** Where the text is shown, in words. */
  readonly label: string;
  /** The text to translate from, if there is one apart from the languages. */
  readonly source?: string;
  /** By DSM language code. */
  readonly texts: Readonly<Record<string, string | undefined>>;
}

export interface TranslationChange {
  readonly id: string;
  /** After a CSV import, possibly one that the grid does not have yet. */
  readonly language: string;
  /** Empty when the translation is removed. */
  readonly text: string;
}
