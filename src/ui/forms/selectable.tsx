import type { JSX } from 'preact';
import { FORMS_TEXTS } from '../../i18n/english/forms';
import type { Action } from '../../model/actions';
import { useAction } from '../actions/use-action';
import { useTexts, useWidget } from '../context';

/** Links, controls and selected text inside a row keep their own meaning. */
export function isClickOnRow(event: MouseEvent): boolean {
  const target = event.target as Element;
  const control = target.closest(
    'a, button, input, select, textarea, label, details, audio, video, [role=button]',
  );
  const selection = target.ownerDocument.getSelection();
  const isSelectingText = selection?.type === 'Range' && selection.containsNode(target, true);
  return !(event.currentTarget as Element).contains(control) && !isSelectingText;
}

interface Selectable {
  /** For the row or form, which must also have the class `selectable`. */
  attributes?: { title?: string; onClick(event: MouseEvent): void };
  /** Goes inside it, for keyboards and screen readers: a row that holds links cannot be a button itself. */
  button?: JSX.Element;
}

export function useSelection(action: Action | undefined, description?: string): Selectable {
  const { cx } = useWidget();
  const t = useTexts(FORMS_TEXTS);
  const { run, isDisabled } = useAction(action);
  if (!action) return {};

  function select(event: MouseEvent): void {
    // A form row lies inside a form that may be selectable too.
    event.stopPropagation();
    run(event);
  }

  return {
    attributes: {
      title: action.tooltip ?? action.label,
      onClick: (event) => isClickOnRow(event) && select(event),
    },
    button: (
      <button
        type="button"
        class={cx('select-button')}
        aria-label={action.label ?? t('rowSelect')}
        aria-description={description}
        aria-disabled={isDisabled}
        onClick={select}
      />
    ),
  };
}
