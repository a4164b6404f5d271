import type { DecodedText } from '../base/text';

/** Collects what was tidied, so that one line can speak for many files. */
export class TidyLog {
  private readonly pathsByRemark = new Map<string, Set<string>>();

  add(remark: string, path: string): void {
    this.pathsByRemark.set(remark, (this.pathsByRemark.get(remark) ?? new Set<string>()).add(path));
  }

  addDecoding({ encoding, hadCarriageReturns }: DecodedText, path: string): void {
    if (hadCarriageReturns) this.add('Windows line ends became LF', path);
    if (encoding === 'utf-8 with BOM') this.add('A byte-order mark was removed', path);
    if (encoding.startsWith('utf-16')) this.add('UTF-16 became UTF-8', path);
    if (encoding === 'windows-1252') {
      this.add(
        'Not UTF-8, so read as Windows-1252. If letters look wrong, save it as UTF-8 and open it again',
        path,
      );
    }
  }

  notes(): string[] {
    return Array.from(this.pathsByRemark, ([remark, paths]) => {
      const [shown, rest] = [[...paths].slice(0, 4), paths.size - 4];
      return `${remark}: ${shown.join(', ')}${rest > 0 ? ` and ${rest} more` : ''}.`;
    });
  }
}
