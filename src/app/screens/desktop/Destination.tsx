import Button from '@mui/material/Button';
import { useState } from 'react';
import { isInside } from '../../../base/paths';
import { SERVICE_PORT, uiFolder } from '../../../project/desktop/desktop';
import type { MenuEntry } from '../../../project/schema/desktop';
import { servicePort } from '../../../project/service/service';
import { goTo } from '../../shell/routes';
import { useDocument } from '../../store/project-store';
import { FieldRow } from '../../ui/Field';
import { SelectInput, TextInput } from '../../ui/inputs';
import { PayloadPathInput } from '../../ui/PayloadPathInput';
import { editEntry } from './entry-edits';

const DESTINATIONS = [
  { value: 'service', label: 'Your service' },
  { value: 'page', label: 'A page among your files' },
  { value: 'port', label: 'A port on the NAS' },
  { value: 'address', label: 'A web address' },
  { value: 'script', label: 'A JavaScript app' },
] as const;
type Kind = (typeof DESTINATIONS)[number]['value'];

const STARTERS: Record<Kind, MenuEntry> = {
  service: { port: SERVICE_PORT },
  page: {},
  port: { protocol: 'http', port: '8080' },
  address: { url: 'https://example.com/' },
  script: { script: 'main.js' },
};

function kindOf({ script, port, url = '' }: MenuEntry): Kind {
  if (script) return 'script';
  if (port) return port === SERVICE_PORT ? 'service' : 'port';
  return /^\w+:/.test(url) ? 'address' : 'page';
}

const addressKey = ({ script, port, url }: MenuEntry) => [script, port, url].join();

/** What a click on the icon opens. */
export function Destination({ entry, index }: { entry: MenuEntry; index: number }) {
  const document = useDocument((whole) => whole);
  // A box that is being retyped is empty for a moment, which must not change the kind.
  const [typing, setTyping] = useState<{ kind: Kind; entry: string }>();
  const kind = typing?.entry === addressKey(entry) ? typing.kind : kindOf(entry);
  const [folder, port] = [uiFolder(document.desktop), servicePort(document)];
  const served = `/webman/3rdparty/${document.info.package}`;

  const control = (key: 'url' | 'port' | 'protocol' | 'script' | 'appWindow') => ({
    dsmKey: key === 'script' ? undefined : key,
    field: `desktop.entries.${index}.${key}`,
    value: entry[key] ?? '',
    onChange(text: string) {
      setTyping({ kind, entry: addressKey({ ...entry, [key]: text.trim() }) });
      editEntry(index, { [key]: text.trim() });
    },
  });
  const inUiFolder =
    (pattern: RegExp) =>
    ({ path }: { path: string }) =>
      isInside(path, folder) && pattern.test(path);
  function choose(chosen: Kind): void {
    const type = [kind, chosen].includes('script') ? undefined : entry.type;
    setTyping(undefined);
    editEntry(index, { type, url: '', port: '', protocol: '', script: '', ...STARTERS[chosen] });
  }

  const toService = { label: 'Set a port', apply: () => goTo('service', 'service.port') };
  return (
    <FieldRow minWidth={170}>
      <SelectInput
        label="Opens"
        choices={DESTINATIONS}
        value={kind}
        onChange={choose}
        help={
          kind === 'service' &&
          port && (
            <>
              On port {port}.{' '}
              <Button size="small" sx={{ py: 0, minWidth: 0 }} onClick={toService.apply}>
                Change
              </Button>
            </>
          )
        }
        problem={
          kind === 'service' && !port
            ? { severity: 'warning', message: 'It has no port yet.', fix: toService }
            : undefined
        }
      />
      {kind === 'page' && (
        <PayloadPathInput
          label="Page"
          help="DSM serves it to anyone, signed in or not."
          placeholder={`${served}/index.html`}
          offers={inUiFolder(/\.(html?|cgi|php)$/)}
          spell={(path) => served + path.slice(folder.length)}
          {...control('url')}
        />
      )}
      {kind === 'port' && (
        <>
          <SelectInput
            label="Protocol"
            choices={[
              { value: 'http', label: 'http' },
              { value: 'https', label: 'https' },
            ]}
            {...control('protocol')}
          />
          <TextInput label="Port" inputMode="numeric" {...control('port')} />
        </>
      )}
      {(kind === 'port' || kind === 'service') && (
        <TextInput
          label="Path"
          placeholder={(kind === 'service' && document.service?.path) || '/'}
          {...control('url')}
        />
      )}
      {kind === 'address' && <TextInput label="Address" type="url" {...control('url')} />}
      {kind === 'script' && (
        <>
          <PayloadPathInput
            label="Script"
            offers={inUiFolder(/\.js$/)}
            spell={(path) => path.slice(folder.length + 1)}
            {...control('script')}
          />
          <TextInput label="Window class" monospace {...control('appWindow')} />
        </>
      )}
    </FieldRow>
  );
}
