import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { RICH_MESSAGES_TEXTS } from '../../i18n/english/rich-messages';
import type { Action } from '../../model/actions';
import { useTexts, useWidget } from '../context';
import { actionLabel } from './action-label';
import { useAction } from './use-action';

/** A closed select changes with every arrow key, so a button beside it confirms the choice. */
export function ActionDropdown({ actions }: { actions: Action[] }): VNode {
  const { cx } = useWidget();
  const t = useTexts(RICH_MESSAGES_TEXTS);
  const [chosen, setChosen] = useState(0);
  const { run, isDisabled } = useAction(actions[chosen]);

  return (
    <div class={cx('actions message-actions action-dropdown')}>
      <select
        class={cx('action-select')}
        aria-label={t('actionOptions')}
        value={chosen}
        onChange={(event) => setChosen(event.currentTarget.selectedIndex)}
      >
        {actions.map((action, index) => (
          <option key={index} dir="auto" value={index}>
            {actionLabel(action, t)}
          </option>
        ))}
      </select>
      <button
        type="button"
        class={cx('action-button action-primary')}
        aria-disabled={isDisabled || undefined}
        onClick={run}
      >
        {t('actionSelect')}
      </button>
    </div>
  );
}
