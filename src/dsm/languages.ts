/** DSM's own codes, which are not ISO codes, with the BCP 47 tag of each. */
export const LANGUAGES = [
  { code: 'enu', name: 'English', tag: 'en' },
  { code: 'chs', name: 'Chinese (simplified)', tag: 'zh-Hans' },
  { code: 'cht', name: 'Chinese (traditional)', tag: 'zh-Hant' },
  { code: 'csy', name: 'Czech', tag: 'cs' },
  { code: 'dan', name: 'Danish', tag: 'da' },
  { code: 'nld', name: 'Dutch', tag: 'nl' },
  { code: 'fre', name: 'French', tag: 'fr' },
  { code: 'ger', name: 'German', tag: 'de' },
  { code: 'hun', name: 'Hungarian', tag: 'hu' },
  { code: 'ita', name: 'Italian', tag: 'it' },
  { code: 'jpn', name: 'Japanese', tag: 'ja' },
  { code: 'krn', name: 'Korean', tag: 'ko' },
  { code: 'nor', name: 'Norwegian', tag: 'no' },
  { code: 'plk', name: 'Polish', tag: 'pl' },
  { code: 'ptb', name: 'Portuguese (Brazil)', tag: 'pt-BR' },
  { code: 'ptg', name: 'Portuguese (Europe)', tag: 'pt-PT' },
  { code: 'rus', name: 'Russian', tag: 'ru' },
  { code: 'spn', name: 'Spanish', tag: 'es' },
  { code: 'sve', name: 'Swedish', tag: 'sv' },
  { code: 'trk', name: 'Turkish', tag: 'tr' },
] as const;

export function findLanguage(code: string) {
  return LANGUAGES.find((language) => language.code === code);
}

export function languageName(code: string): string {
  return findLanguage(code)?.name ?? code;
}
