import { messageOf } from '../../base/errors';
import { decodeText } from '../../base/text';
import { SIGNATURE_TYPE, type RelayInfo } from '../../build/signing/relay-protocol';
import { MAX_SIGNATURE_BYTES, requestTimestamp } from '../../build/signing/timestamp';
import { allowMethods, HttpError, readBody, send, sendJson, type Handler } from './http';

const ONE_SIGNATURE = /^-----BEGIN PGP SIGNATURE-----\n[\w+/=\n]+-----END PGP SIGNATURE-----\n?$/;

/** Passes a signature from the app's own page to one fixed URL. Nothing in a request can name another. */
export function timestampRelay(timestampUrl: string): Handler {
  return async (request, response) => {
    allowMethods(request, 'GET', 'POST');
    if (request.method === 'GET') return sendJson(response, { timestampUrl } satisfies RelayInfo);

    const { origin, host, 'content-type': type } = request.headers;
    if (origin !== `http://${host}`) throw new HttpError(403, 'Only the app may use the relay.');
    const { text } = decodeText(await readBody(request, MAX_SIGNATURE_BYTES));
    if (type !== SIGNATURE_TYPE || !ONE_SIGNATURE.test(text))
      throw new HttpError(400, 'The relay takes one armoured signature.');
    const reply = await requestTimestamp(text, timestampUrl).catch((error: unknown) => {
      throw new HttpError(502, messageOf(error));
    });
    send(response, 'application/octet-stream', reply);
  };
}
