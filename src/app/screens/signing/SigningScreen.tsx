import { Panel } from '../../ui/Panel';
import { ScreenLayout } from '../../ui/ScreenLayout';
import { AddKeyPanel } from './AddKeyPanel';
import { fingerprintOf, useKeyStore } from './key-store';
import { KeyCard } from './KeyCard';
import { WhatDsmDoes } from './WhatDsmDoes';

export default function SigningScreen() {
  const { keys, active } = useKeyStore();
  return (
    <ScreenLayout
      title="Signing"
      intro="A signature shows that a package came from you and was not changed. It is optional."
      aside={
        <Panel
          title="What DSM does with a package"
          help="A key signs DSM 6 packages and SHA256SUMS. Timestamps follow on the Build screen."
        >
          <WhatDsmDoes dsm={7} status="unsigned" />
          <WhatDsmDoes dsm={6} status="unsigned" />
          <WhatDsmDoes dsm={6} status="signed" />
          <WhatDsmDoes dsm={6} status="timestamped" />
        </Panel>
      }
    >
      {keys.map((key) => (
        <KeyCard key={fingerprintOf(key)} held={key} isActive={fingerprintOf(key) === active} />
      ))}
      <AddKeyPanel isFirst={keys.length === 0} />
    </ScreenLayout>
  );
}
