/** The wanted name, or else the first of `<prefix>2`, `<prefix>3` and so on that is not taken. */
export function freeName(
  wanted: string,
  isTaken: (name: string) => boolean,
  prefix = `${wanted}_`,
): string {
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = `${prefix}${number}`;
  return name;
}
