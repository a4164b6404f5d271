import { useId, type ComponentProps } from 'react';
import { isTickable } from '../../../dsm/wizard/fields';
import { plainWords } from '../../../dsm/wizard/html';
import type { WizardDialog } from '../../../rehearsal/wizard/dialog';
import { errorOf, partState, type DialogState } from '../../../rehearsal/wizard/dialog-state';
import type { FieldPart } from '../../../rehearsal/wizard/pages';
import { acceptsKey } from '../../../rehearsal/wizard/validate';
import { PreviewCombobox } from './PreviewCombobox';
import { SafeHtml } from './SafeHtml';

interface Props {
  dialog: WizardDialog;
  dialogState: DialogState;
  part: FieldPart;
}

const INDENT_PX = 28;

function sizeOf({ field }: FieldPart, text: string) {
  const [least, most] = [Number(field.growMin ?? 30), Number(field.growMax ?? 800)];
  const grown = `clamp(${least}px, ${text.length + 4}ch, ${most}px)`;
  const width = field.grow === true ? grown : Number(field.width) || undefined;
  return { width, height: Number(field.height) || undefined };
}

/** An error that appeared between press and release would push the thing being clicked away. */
function afterAnyClick(action: () => void): void {
  if (!document.querySelector(':active')) return action();
  document.addEventListener('pointerup', () => setTimeout(action), { once: true });
}

export function PreviewField({ dialog, dialogState, part }: Props) {
  const id = useId();
  const { field, item } = part;
  const state = partState(dialogState, part);
  const isMarked = dialogState.touched.has(part.id) && field.preventMark !== true;
  const error = isMarked ? errorOf(dialogState, part) : undefined;
  const fault = dialogState.verdicts.get(part.id)?.fault;
  const enter = (value: string) => void dialog.enter(part.id, value);
  const name = plainWords(field.desc || item.desc || '') || field.key || 'Unnamed field';
  const shared = {
    id,
    disabled: state.disabled,
    'aria-label': name,
    'aria-invalid': Boolean(error),
    'aria-describedby': `${id}-messages`,
  };
  const messages = (
    <div id={`${id}-messages`} className="dsm-messages" aria-live="polite">
      {error && (
        <div className="dsm-error">
          <SafeHtml html={error} />
        </div>
      )}
      {fault && <div className="dsm-note">{fault}</div>}
    </div>
  );
  const frame = {
    'data-disabled': state.disabled || undefined,
    style: { paddingLeft: Number(field.indent) * INDENT_PX || undefined },
  };

  if (state.hidden) {
    return (
      <>
        {error && (
          <div className="dsm-note">
            The hidden field “{name}” stops this step: {plainWords(error)}
          </div>
        )}
        {fault && <div className="dsm-note">{`The hidden field “${name}”: ${fault}`}</div>}
      </>
    );
  }
  if (isTickable(item)) {
    const isRadio = item.type === 'singleselect';
    return (
      <div className="dsm-tick" {...frame}>
        <input
          {...shared}
          type={isRadio ? 'radio' : 'checkbox'}
          name={isRadio ? `group-${part.at.slice(0, 2).join('-')}` : undefined}
          checked={state.value === 'true'}
          onChange={({ target }) => !state.readOnly && enter(String(target.checked))}
        />
        <label htmlFor={id}>
          <SafeHtml html={field.desc} />
        </label>
        {messages}
      </div>
    );
  }

  const input: ComponentProps<'input'> = {
    ...shared,
    placeholder: field.emptyText,
    autoComplete: item.type === 'password' ? 'new-password' : 'off',
    spellCheck: false,
    style: sizeOf(part, state.text),
    onBlur: () => afterAnyClick(() => void dialog.touch(part.id)),
    onKeyDown(event) {
      const isCharacter = event.key.length === 1 && !event.ctrlKey && !event.metaKey;
      if (isCharacter && !acceptsKey(field, event.key)) event.preventDefault();
    },
  };
  return (
    <div className="dsm-field" {...frame}>
      {field.desc && (
        <label htmlFor={id}>
          <SafeHtml html={field.desc} />:
        </label>
      )}
      <div>
        {item.type === 'combobox' ? (
          <PreviewCombobox {...{ part, state, input }} onEnter={enter} />
        ) : (
          <input
            {...input}
            type={item.type === 'password' ? 'password' : 'text'}
            readOnly={state.readOnly}
            value={state.value}
            onChange={({ target }) => enter(target.value)}
          />
        )}
        {messages}
      </div>
    </div>
  );
}
