/** Text from a package or a request must not move the cursor, or it could paint over other lines. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, '?');
}
