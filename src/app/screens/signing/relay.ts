import { InputError } from '../../../base/errors';
import { RELAY_PATH, SIGNATURE_TYPE, type RelayInfo } from '../../../build/signing/relay-protocol';

/** Where this page's server would send a signature. A static host has no relay. */
export async function findRelay(): Promise<string | undefined> {
  try {
    const { timestampUrl } = (await (await fetch(RELAY_PATH)).json()) as Partial<RelayInfo>;
    return typeof timestampUrl === 'string' ? timestampUrl : undefined;
  } catch {
    return undefined;
  }
}

export async function relaySignature(signature: string, signal: AbortSignal): Promise<File> {
  const request = { method: 'POST', headers: { 'Content-Type': SIGNATURE_TYPE }, body: signature };
  const response = await fetch(RELAY_PATH, { ...request, signal }).catch((cause: unknown) => {
    signal.throwIfAborted();
    throw new InputError('The local server does not answer. Start spk-designer again.', { cause });
  });
  if (!response.ok) throw new InputError((await response.text()).trim());
  return new File([await response.blob()], "The service's reply");
}
