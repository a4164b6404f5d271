import Alert from '@mui/material/Alert';
import LinearProgress from '@mui/material/LinearProgress';
import { useEffect, useState } from 'react';
import { readAsText } from '../../../base/content';
import { isFile } from '../../../base/entry';
import { MEMBER } from '../../../dsm/members';
import { chooseWizardFile, WIZARD_MEMBERS_FOLDER } from '../../../dsm/wizard/files';
import type { Step } from '../../../dsm/wizard/steps';
import type { Plan } from '../../../plan/plan';
import { typicalVariables } from '../../../rehearsal/wizard/variables';
import { blobStore } from '../../store/blobs';
import { reportError } from '../../store/notices';
import { useFileSteps } from './use-file-steps';
import { useWizardDialog } from './use-wizard-dialog';
import { WizardPreview, type WizardPreviewProps } from './WizardPreview';

type DialogProps = Omit<WizardPreviewProps, 'dialog' | 'selecting' | 'onCancel'> & {
  /** Without it, Cancel starts the dialog again. */
  onCancel?: () => void;
};

/** Steps in, answers out. */
export function StepsWizard({
  steps,
  onCancel,
  ...props
}: DialogProps & { steps: readonly Step[] }) {
  const dialog = useWizardDialog({ steps, dsm: props.dsm, hasLicence: Boolean(props.licence) });
  return (
    <WizardPreview {...props} dialog={dialog} onCancel={onCancel ?? (() => void dialog.start())} />
  );
}

interface Props extends Pick<DialogProps, 'kind' | 'language' | 'onDone' | 'onCancel'> {
  plan: Plan;
  /** For a dynamic wizard, laid over typical values. */
  variables?: Record<string, string>;
}

function FileWizard({
  name,
  text,
  variables,
  ...props
}: DialogProps & Pick<Props, 'variables'> & { name: string; text: string }) {
  const { info, dsm, kind, language } = props;
  const { steps, fault } = useFileSteps(name, text, {
    ...typicalVariables(info, dsm, kind, language),
    ...variables,
  });
  if (fault) return <Alert severity="error">{fault}</Alert>;
  return steps ? (
    <StepsWizard {...props} steps={steps} />
  ) : (
    <LinearProgress aria-label={`Running ${name}`} />
  );
}

async function memberText(members: Plan['members'], path: string): Promise<string | undefined> {
  const member = members.find((entry) => entry.path === path);
  return isFile(member) ? readAsText(member.content, blobStore) : undefined;
}

/** The dialog that a package shows, static or dynamic. With no wizard, it has only the licence and the summary. */
export function PlanWizard({ plan: { members, info, target }, ...props }: Props) {
  const { kind, language } = props;
  const prefix = `${WIZARD_MEMBERS_FOLDER}/`;
  const names = members.flatMap(({ path }) =>
    path.startsWith(prefix) ? path.slice(prefix.length) : [],
  );
  const name = chooseWizardFile(names, kind, language) ?? '';
  const [read, setRead] = useState<{ name: string; text: string; licence?: string }>();
  useEffect(() => {
    let isWanted = true;
    Promise.all([memberText(members, prefix + name), memberText(members, MEMBER.license)]).then(
      ([text = '[]', licence]) => isWanted && setRead({ name, text, licence }),
      reportError,
    );
    return () => void (isWanted = false);
  }, [members, prefix, name]);

  if (read?.name !== name) return <LinearProgress aria-label="Reading the wizard" />;
  const licence = kind === 'uninstall' ? undefined : read.licence;
  return (
    <FileWizard
      key={`${kind} ${name}`}
      {...props}
      {...read}
      {...{ info, licence }}
      dsm={target.dsm}
    />
  );
}
