/** A definition list with its terms in a column of their own. */
export const TERMS = {
  m: 0,
  display: 'grid',
  gridTemplateColumns: { sm: '170px minmax(0, 1fr)' },
  columnGap: 2,
  rowGap: { xs: 0.25, sm: 1 },
  overflowWrap: 'anywhere',
  '& dt': { fontWeight: 580 },
  '& dd': { m: 0, mb: { xs: 1, sm: 0 } },
};
