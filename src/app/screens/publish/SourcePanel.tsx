import DownloadRounded from '@mui/icons-material/DownloadRounded';
import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { proxy } from 'comlink';
import { useState, type FormEvent } from 'react';
import { InputError, messageOf } from '../../../base/errors';
import type { JobControl } from '../../../base/job';
import { parseBaseUrl, urlIn } from '../../../build/publish/catalog';
import { runJob } from '../../store/jobs';
import { download } from '../../ui/download';
import { GeneratedFile } from '../../ui/GeneratedFile';
import { asProblem } from '../../ui/Field';
import { TextInput } from '../../ui/inputs';
import { Panel } from '../../ui/Panel';
import { cancelBuild, startBuild, useBuildStore, useIsStale } from '../build/build-store';
import { ActiveKey } from '../signing/ActiveKey';
import { useRemembered } from './use-remembered';
import { inPublishWorker } from './worker-bridge';

interface Saved {
  urls: string[];
  warnings: string[];
}

async function buildAgain(signal: AbortSignal): Promise<void> {
  if (useBuildStore.getState().running) throw new InputError('Wait for the build to finish.');
  const before = useBuildStore.getState().result;
  signal.addEventListener('abort', cancelBuild);
  await startBuild();
  signal.removeEventListener('abort', cancelBuild);
  signal.throwIfAborted();
  const { result, failure } = useBuildStore.getState();
  if (result === before)
    throw new InputError(failure ?? 'Every target is switched off. See the Build screen.');
}

async function saveSource(baseUrl: string, { signal, onProgress }: Required<JobControl>) {
  const { result } = useBuildStore.getState();
  if (!result?.packages.length)
    throw new InputError('Errors stopped the build. The Build screen lists them.');
  const { packages, blobs, key } = result;
  const request = { packages, blobs, baseUrl, publicKeys: key ? [key.info.publicKey] : [] };
  const source = await inPublishWorker((api) => api.source(request, proxy(onProgress)), signal);
  download(source.zip, 'package-source.zip');
  return { urls: source.feeds.map((path) => urlIn(baseUrl, path)), warnings: source.warnings };
}

export function SourcePanel() {
  const [typed, setTyped] = useRemembered('base-url');
  const [problem, setProblem] = useState<string>();
  const [saved, setSaved] = useState<Saved>();
  const result = useBuildStore((state) => state.result);
  const needsBuild = useIsStale(result) || !result?.packages.length;

  function submit(event: FormEvent) {
    event.preventDefault();
    try {
      const baseUrl = parseBaseUrl(typed);
      void runJob('Writing the package source', async (control) => {
        if (needsBuild) await buildAgain(control.signal);
        setSaved(await saveSource(baseUrl, control));
      });
    } catch (error) {
      setProblem(messageOf(error));
    }
  }

  return (
    <Panel
      title="Your own package source"
      help="A folder for any static host. People add it to Package Center once, and get your updates."
    >
      <Stack component="form" noValidate onSubmit={submit} sx={{ gap: 2 }}>
        <TextInput
          field="publish.source"
          label="Address of the folder"
          help="Where you will upload it. DSM 7 is reported to need HTTPS."
          placeholder="https://example.com/synology/"
          type="url"
          value={typed}
          onChange={(text) => (setTyped(text), setProblem(undefined))}
          problem={asProblem(problem)}
        />
        <ActiveKey />
        <Button
          type="submit"
          variant="contained"
          startIcon={<DownloadRounded />}
          sx={{ alignSelf: 'start' }}
        >
          {needsBuild ? 'Build and download the source' : 'Download the source'}
        </Button>
      </Stack>
      {saved?.warnings.map((warning) => (
        <Alert key={warning} severity="warning" sx={{ overflowWrap: 'anywhere' }}>
          {warning}
        </Alert>
      ))}
      {saved && (
        <>
          <Typography variant="body2">
            Unzip it at that address. Its front page tells each NAS owner which of these to add.
          </Typography>
          <GeneratedFile name="source addresses" text={saved.urls.join('\n')} />
          <Typography variant="body2" sx={{ color: 'text.secondary' }}>
            To install from this computer first, run{' '}
            <code>spk-designer serve --feed FOLDER --host 0.0.0.0</code>.
          </Typography>
        </>
      )}
    </Panel>
  );
}
