import { RELAY_PATH } from '../../build/signing/relay-protocol';
import { forThisComputerOnly, targetOf, type Handler } from './http';
import { sendFile } from './static-files';
import { timestampRelay } from './timestamp-relay';

/** The built app and its timestamp relay. */
export function appSite(folder: string, timestampUrl: string): Handler {
  const relay = timestampRelay(timestampUrl);
  return forThisComputerOnly(async (request, response) => {
    // The page's own policy cannot forbid framing: only a header can.
    response.setHeader('Content-Security-Policy', "frame-ancestors 'self'");
    response.setHeader('Cross-Origin-Resource-Policy', 'same-origin');
    const { path } = targetOf(request);
    if (path === RELAY_PATH) await relay(request, response);
    else await sendFile(request, response, folder, path || 'index.html');
  });
}
