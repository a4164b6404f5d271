/**
 * The local server's timestamp relay, relative to the app's page. A GET answers with `RelayInfo`. A
 * POST of a signature, as `SIGNATURE_TYPE`, answers with the service's reply.
 */
export const RELAY_PATH = 'api/timestamp';
export const SIGNATURE_TYPE = 'application/pgp-signature';

export interface RelayInfo {
  /** The only place that the relay sends to. */
  timestampUrl: string;
}
