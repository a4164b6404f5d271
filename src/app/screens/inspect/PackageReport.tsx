import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import { lazy, Suspense, useEffect, useState } from 'react';
import { readBytes, sizeOf } from '../../../base/content';
import { isFile } from '../../../base/entry';
import { plural } from '../../../base/text';
import { writeInfo } from '../../../dsm/info/info';
import { MEMBER } from '../../../dsm/members';
import { blobStore } from '../../store/blobs';
import { reportError } from '../../store/notices';
import { EntryListing } from '../../ui/EntryListing';
import { ProblemLine } from '../../ui/Field';
import { GeneratedFile } from '../../ui/GeneratedFile';
import { PackageListing } from '../../ui/PackageListing';
import { FoldedPanel, Panel } from '../../ui/Panel';
import { PickButton } from '../../ui/PickButton';
import type { Inspected } from './inspect.worker';
import { showPackages, useInspected } from './inspected';
import { TERMS } from './terms';

const WizardTryout = lazy(() => import('./WizardTryout'));

const MAX_ICON_BYTES = 2_000_000;
const MAX_VALUE_LENGTH = 2000;
const VERDICT_COLORS = { good: 'success.main', bad: 'error.main' };

export function PackageFacts({ plan, members, facts, platforms, findings }: Inspected) {
  const chooseKey = (
    <PickButton
      size="small"
      onPick={([key]) => void showPackages(useInspected.getState().files, key?.file)}
    >
      Check with a public key
    </PickButton>
  );
  return (
    <>
      <Panel title={plan.fileName} actions={chooseKey}>
        <Box component="dl" sx={TERMS}>
          {facts.map(({ title, text, verdict }) => [
            <dt key={title}>{title}</dt>,
            <Box
              component="dd"
              key={`${title} text`}
              sx={{ color: verdict && VERDICT_COLORS[verdict] }}
            >
              {text}
            </Box>,
          ])}
        </Box>
      </Panel>
      <FoldedPanel
        title="Problems"
        summary={findings.length > 0 ? plural(findings.length, 'finding') : 'None'}
        reveal={findings.some(({ severity }) => severity === 'error')}
      >
        {findings.map(({ severity, path, line, message }, index) => (
          <ProblemLine
            key={index}
            problem={{ severity, message: `${path}${line ? `, line ${line}` : ''}: ${message}` }}
          />
        ))}
        {findings.length === 0 && <Typography>The checks find nothing wrong.</Typography>}
      </FoldedPanel>
      <FoldedPanel title="Models it installs on" summary={plural(platforms.length, 'platform')}>
        <Box component="dl" sx={TERMS}>
          {platforms.map(({ name, models }) => [
            <dt key={name}>{name}</dt>,
            <dd key={`${name} models`}>{models.join(', ')}</dd>,
          ])}
        </Box>
      </FoldedPanel>
      <Panel title="Contents">
        <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 2 }}>
          <EntryListing title="In the .spk" entries={members} />
          <EntryListing title={`In ${MEMBER.payload}`} entries={plan.payload} />
        </Box>
      </Panel>
      <Suspense>
        <WizardTryout plan={plan} />
      </Suspense>
    </>
  );
}

export function PackageAppearance({ plan: { info, target, members } }: Inspected) {
  const [icon, setIcon] = useState<Uint8Array>();
  useEffect(() => {
    const named = (name: string) => members.find(({ path }) => path === name);
    const member = named(MEMBER.largeIcon) ?? named(MEMBER.smallIcon);
    if (isFile(member) && sizeOf(member.content) <= MAX_ICON_BYTES)
      readBytes(member.content, blobStore).then(setIcon, reportError);
  }, [members]);
  const shortened = Array.from(
    info,
    ([key, value]) =>
      [key, value.length > MAX_VALUE_LENGTH ? `${value.slice(0, 80)}…` : value] as const,
  );
  return (
    <>
      <PackageListing {...{ info, icon }} dsm={target.dsm} />
      <GeneratedFile name={MEMBER.info} text={writeInfo(new Map(shortened))} />
    </>
  );
}
