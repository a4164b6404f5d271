import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import * as openpgp from 'openpgp';

/**
 * A stand-in for Synology's timestamp service, on loopback. Like the real one, it wants a multipart
 * field `file` with a file name, and returns it as a signed, compressed, armoured message.
 * `requests` lists what it was sent; set `answer` to misbehave.
 */
export async function startTimestampService() {
  const { privateKey, publicKey } = await openpgp.generateKey({
    type: 'rsa',
    rsaBits: 2048,
    userIDs: { name: 'Timestamp stand-in' },
    subkeys: [],
    format: 'object',
  });

  async function stamp(text) {
    const message = await openpgp.createMessage({ binary: new Blob([text]).stream() });
    const signed = await openpgp.sign({ message, signingKeys: privateKey, format: 'object' });
    const packets = await buffer(signed.compress(openpgp.enums.compression.zip).write());
    // The last argument adds the checksum line, without which GnuPG misreads some armour.
    return openpgp.armor(openpgp.enums.armor.message, packets, undefined, undefined, '', true);
  }

  const service = { requests: [], answer: undefined, stamp, publicKey: publicKey.armor() };
  const server = createServer(async (request, response) => {
    const body = new Response(await buffer(request), { headers: request.headers });
    const file = (await body.formData().catch(() => undefined))?.get('file');
    const text = file?.name ? await file.text() : undefined;
    service.requests.push(text);
    if (service.answer) service.answer(response);
    else response.end(text ? await stamp(text) : '');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(service, {
    url: `http://127.0.0.1:${server.address().port}/timestamp.php`,
    close: () => server.close().closeAllConnections(),
  });
}
