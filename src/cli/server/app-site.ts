import type { IncomingMessage } from 'node:http';
import { RELAY_PATH } from '../../build/signing/relay-protocol';
import { HttpError, targetOf, type Handler } from './http';
import { sendFile } from './static-files';
import { timestampRelay } from './timestamp-relay';

// Any port will do, since a tunnel may forward another one to ours.
const LOCAL_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

/** Any web page can send requests to this computer, even under a name of its own (DNS rebinding). */
function refuseOtherSites({ headers: { host = '', origin } }: IncomingMessage): void {
  if (!LOCAL_HOST.test(host)) throw new HttpError(403, 'Open the app at 127.0.0.1 or localhost.');
  if (origin !== undefined && origin !== `http://${host}`)
    throw new HttpError(403, 'Other sites may not use this server.');
}

/** The built app and its timestamp relay. */
export function appSite(folder: string, timestampUrl: string): Handler {
  const relay = timestampRelay(timestampUrl);
  return async (request, response) => {
    refuseOtherSites(request);
    // The page's own policy cannot forbid framing: only a header can.
    response.setHeader('Content-Security-Policy', "frame-ancestors 'self'");
    response.setHeader('Cross-Origin-Resource-Policy', 'same-origin');
    const { path } = targetOf(request);
    if (path === RELAY_PATH) await relay(request, response);
    else await sendFile(request, response, folder, path || 'index.html');
  };
}
