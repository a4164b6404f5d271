import Divider from '@mui/material/Divider';
import { Fragment } from 'react';
import { INFO_KEYS } from '../../../dsm/info/info-keys';
import { dsmKey, type DsmMajor } from '../../../dsm/target';
import { DEFAULT_MINIMUM } from '../../../dsm/versions';
import { editDocument, useDocument } from '../../store/project-store';
import { FieldRow } from '../../ui/Field';
import { SwitchInput } from '../../ui/inputs';
import { Panel } from '../../ui/Panel';
import { InfoField } from './InfoField';

const BOUNDS = INFO_KEYS.filter(({ group }) => group === 'dsm');
const NEWEST_FIRST = [7, 6] as const;

function setEnabled(dsm: DsmMajor, enabled: boolean): void {
  editDocument(`turn DSM ${dsm} ${enabled ? 'on' : 'off'}`, ({ targets }) => {
    const settings = targets[dsmKey(dsm)];
    settings.enabled = enabled;
    if (enabled && !settings.info.firmware) settings.info.os_min_ver ??= DEFAULT_MINIMUM[dsm];
  });
}

export function DsmVersions() {
  const targets = useDocument((document) => document.targets);
  return (
    <Panel
      title="DSM versions"
      help="One file cannot serve both, so each gets packages of its own."
    >
      {NEWEST_FIRST.map((dsm, index) => (
        <Fragment key={dsm}>
          {index > 0 && <Divider />}
          <SwitchInput
            label={`Build for DSM ${dsm}`}
            field={`targets.${dsmKey(dsm)}.enabled`}
            value={targets[dsmKey(dsm)].enabled}
            onChange={(enabled) => setEnabled(dsm, enabled)}
          />
          {targets[dsmKey(dsm)].enabled && (
            <FieldRow minWidth={180}>
              {BOUNDS.map((known) => (
                <div key={known.key} data-field={`info.${known.key}`}>
                  <InfoField known={known} dsm={dsm} />
                </div>
              ))}
            </FieldRow>
          )}
        </Fragment>
      ))}
    </Panel>
  );
}
