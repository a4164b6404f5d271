import { useEffect, useRef } from 'react';
import type { Info } from '../../../dsm/info/info';
import { findLanguage } from '../../../dsm/languages';
import type { DsmMajor } from '../../../dsm/target';
import type { WizardKind } from '../../../dsm/wizard/files';
import { plainWords } from '../../../dsm/wizard/html';
import type { WizardDialog } from '../../../rehearsal/wizard/dialog';
import {
  answersOf,
  hookFaults,
  isNextDisabled,
  pageIds,
  shownId,
  shownPage,
  type Answers,
} from '../../../rehearsal/wizard/dialog-state';
import { LICENCE_PAGE, SUMMARY_PAGE } from '../../../rehearsal/wizard/pages';
import { LicenceBody, StepBody, SummaryBody, type Selecting } from './PreviewPages';
import { scrollWithin } from './scroll-within';
import { useDialogState } from './use-wizard-dialog';
import './wizard-preview.css';

export interface WizardPreviewProps {
  /** From `useWizardDialog`. */
  dialog: WizardDialog;
  dsm: DsmMajor;
  kind: WizardKind;
  info: Info;
  licence?: string;
  language?: string;
  /** Makes the things on the page selectable, for an editor. */
  selecting?: Selecting;
  onDone: (answers: Answers) => void;
  onCancel: () => void;
}

export const KIND_TITLES: Record<WizardKind, string> = {
  install: 'Install',
  upgrade: 'Upgrade',
  uninstall: 'Uninstall',
};

/** Package Center's dialog, in our own drawing. Like DSM, it is light whatever the app's theme. */
export function WizardPreview(props: WizardPreviewProps) {
  const { dialog, dsm, kind, info, licence, language, selecting, onDone, onCancel } = props;
  const state = useDialogState(dialog);
  const [id, page, ids] = [shownId(state), shownPage(state), pageIds(state)];
  const isLast = id === SUMMARY_PAGE;
  const name =
    info.get(`displayname_${language}`) || info.get('displayname') || info.get('package');
  const ownHeadline = isLast ? 'Confirm settings' : 'Licence agreement';
  const lang = page && findLanguage(language ?? '')?.tag;

  const body = useRef<HTMLDivElement>(null);
  const selectedAt = selecting?.selected.join();
  useEffect(() => {
    scrollWithin(body.current, '[data-selected]');
  }, [selectedAt, id]);
  useEffect(() => {
    scrollWithin(body.current, '.dsm-part:focus-within');
  }, [state.verdicts]);

  async function next(): Promise<void> {
    await dialog.next();
    requestAnimationFrame(() => scrollWithin(body.current, '.dsm-part:has(.dsm-error)'));
  }

  return (
    <section
      className={`dsm-dialog dsm-${dsm}`}
      aria-label="Wizard preview"
      data-selecting={selecting && true}
    >
      <div className="dsm-title">
        <span>{`${name ?? 'Package'} - ${KIND_TITLES[kind]}`}</span>
        <span
          className="dsm-dots"
          role="img"
          aria-label={`Page ${ids.indexOf(id) + 1} of ${ids.length}`}
        >
          {ids.map((other) => (
            <i key={other} data-shown={other === id || undefined} />
          ))}
        </span>
      </div>
      <h2
        className="dsm-headline"
        lang={lang}
        aria-live="polite"
        onClick={() => page && selecting?.onSelect([page.index])}
      >
        {page
          ? plainWords(page.step.step_title ?? '') || <span className="dsm-unseen">No title</span>
          : ownHeadline}
      </h2>
      <div
        className="dsm-body"
        key={id}
        ref={body}
        lang={lang}
        tabIndex={0}
        role="group"
        aria-label="Page"
      >
        {page && <StepBody {...{ dialog, state, page, selecting }} />}
        {id === LICENCE_PAGE && <LicenceBody {...{ dialog, state, licence }} />}
        {isLast && <SummaryBody {...{ info, kind, language }} />}
      </div>
      {hookFaults(state).map((fault) => (
        <div key={fault} className="dsm-note" role="alert">
          {fault}
        </div>
      ))}
      <div className="dsm-buttons">
        <button type="button" hidden={state.trail.length < 2} onClick={() => void dialog.back()}>
          Back
        </button>
        <button type="button" className="dsm-cancel" onClick={onCancel}>
          Cancel
        </button>
        <button
          type="button"
          className="dsm-next"
          disabled={isNextDisabled(state)}
          onClick={() => (isLast ? onDone(answersOf(state)) : void next())}
        >
          {isLast ? { 6: 'Apply', 7: 'Done' }[dsm] : 'Next'}
        </button>
      </div>
    </section>
  );
}
