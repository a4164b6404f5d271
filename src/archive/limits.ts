import { InputError } from '../base/errors';

const MAX_UNPACKED_BYTES = 4 * 1024 ** 3;
const MAX_ENTRIES = 200_000;

/** What one source may still unpack, however its archives are nested. */
export class Allowance {
  constructor(
    private bytes = MAX_UNPACKED_BYTES,
    public entries = MAX_ENTRIES,
  ) {}

  spendBytes(count: number, name: string): void {
    if ((this.bytes -= count) < 0)
      throw new InputError(`${name} unpacks to more than 4 GiB, which is the limit.`);
  }

  spendEntries(count: number, name: string): void {
    if ((this.entries -= count) >= 0) return;
    throw new InputError(
      `${name} holds more than ${MAX_ENTRIES.toLocaleString('en')} entries, which is the limit.`,
    );
  }
}
