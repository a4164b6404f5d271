import type { Info } from '../../../dsm/info/info';
import { isVueStep, scalarText } from '../../../dsm/wizard/fields';
import type { WizardKind } from '../../../dsm/wizard/files';
import { plainWords } from '../../../dsm/wizard/html';
import type { WizardDialog } from '../../../rehearsal/wizard/dialog';
import { partState, type DialogState } from '../../../rehearsal/wizard/dialog-state';
import type { Part, StepPage } from '../../../rehearsal/wizard/pages';
import { PreviewField } from './PreviewField';
import { SafeHtml } from './SafeHtml';

interface PageProps {
  dialog: WizardDialog;
  state: DialogState;
}

export interface Selecting {
  /** The indexes of a step, an item or a field. */
  selected: readonly number[];
  onSelect: (at: readonly number[]) => void;
}

function isSelected({ at }: Part, selected: readonly number[] = []): boolean {
  return selected.length > 1 && selected.every((index, depth) => index === at[depth]);
}

export function StepBody(props: PageProps & { page: StepPage; selecting?: Selecting }) {
  const { dialog, state, page, selecting } = props;
  if (isVueStep(page.step)) {
    return (
      <div className="dsm-placeholder">
        <b>Vue step “{scalarText(page.step.custom_render_name)}”</b>
        DSM 7.2.2 and newer draw this step with the package’s own code. It is kept whole, and cannot
        be shown here.
      </div>
    );
  }
  return page.parts.map((part) => {
    const { id, at, item, field } = part;
    const { hidden } = partState(state, part);
    const chosen = isSelected(part, selecting?.selected);
    return (
      <div
        key={id}
        className={field ? 'dsm-part' : 'dsm-part dsm-text'}
        data-selected={chosen || undefined}
        onClick={() => selecting?.onSelect(at)}
      >
        {field && <PreviewField dialog={dialog} dialogState={state} part={{ ...part, field }} />}
        {!field && !hidden && <SafeHtml html={item.desc} />}
        {field && hidden && chosen && (
          <i className="dsm-ghost">{plainWords(field.desc ?? '') || field.key} (hidden)</i>
        )}
      </div>
    );
  });
}

export function LicenceBody({ dialog, state, licence }: PageProps & { licence?: string }) {
  return (
    <>
      <pre className="dsm-licence" role="region" aria-label="Licence text" tabIndex={0}>
        {licence}
      </pre>
      <label className="dsm-tick">
        <input
          type="checkbox"
          checked={state.licenceAccepted}
          onChange={({ target }) => dialog.acceptLicence(target.checked)}
        />
        I accept the terms of the licence
      </label>
    </>
  );
}

export function SummaryBody({
  info,
  kind,
  language,
}: {
  info: Info;
  kind: WizardKind;
  language?: string;
}) {
  const localised = (key: string) => info.get(`${key}_${language}`) || info.get(key);
  const rows = [
    ['Package', localised('displayname') || info.get('package')],
    ['Version', info.get('version')],
    ['Developer', info.get('maintainer')],
    ['Description', localised('description')],
  ];
  return (
    <>
      <p>This package is ready to {kind}.</p>
      <dl className="dsm-summary">
        {rows.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
