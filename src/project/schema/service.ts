import * as z from 'zod/mini';
import { MAX_PORT } from '../../dsm/conf/ports';
import { VARIABLE_NAME } from '../../dsm/scripts';

const SERVICE_PROTOCOLS = ['http', 'https', 'tcp', 'udp'] as const;

const PORT_HINT = 'must be a number without quotes, or "{{key}}"';
const text = z.string('must be text in double quotes');
const seconds = z.int().check(z.nonnegative());

/**
 * In `args`, `env` and `workingFolder`, `{{key}}` is a wizard answer, and `$PORT`, `$DATA_DIR` and
 * `$PACKAGE_DIR` are filled in. Everything else is plain text.
 */
const serviceSchema = z.strictObject({
  /** A path in the payload, or an absolute one. Without it, something else serves the port. */
  command: z.optional(z.string()),
  args: z.optional(z.array(text, 'must be a list in [ ], with one text for each argument')),
  env: z.optional(z.record(z.string().check(z.regex(VARIABLE_NAME)), text)),
  /** The data folder unless given. A relative path is in the payload. */
  workingFolder: z.optional(z.string()),
  /** A number, or `{{key}}` where the install wizard asks for it. */
  port: z.optional(
    z.union(
      [
        z.int().check(z.gte(1), z.lte(MAX_PORT)),
        z.string().check(z.regex(/^\{\{.*\}\}$/s, PORT_HINT)),
      ],
      PORT_HINT,
    ),
  ),
  /** `http` unless given. With `http` and `https`, Package Center gets an Open button. */
  protocol: z.optional(z.enum(SERVICE_PROTOCOLS)),
  /** The page that Open leads to. */
  path: z.optional(z.string()),
  /** Answers for a silent install, by key, where the wizard's own default is absent or unfit. */
  defaults: z.optional(z.record(z.string(), text)),
  /** The key of the uninstall wizard's checkbox that erases the data folder. */
  deleteDataKey: z.optional(z.string()),
  /** A start succeeds when the program is still running after this long. */
  startSeconds: z.optional(seconds),
  /** A program that has not ended this long after SIGTERM is killed. */
  stopSeconds: z.optional(seconds),
});

export type Service = z.infer<typeof serviceSchema>;

export const serviceFields = { service: z.optional(serviceSchema) };
