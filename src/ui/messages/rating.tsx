import type { VNode } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { RICH_MESSAGES_TEXTS } from '../../i18n/english/rich-messages';
import type { Action } from '../../model/actions';
import { asNumber } from '../../model/json';
import type { Payload } from '../../model/payloads';
import { ClosePopupContext } from '../actions/action-scope';
import { useIsSpent, usePerform } from '../actions/use-action';
import { useEntry, useTexts, useWidget } from '../context';
import { Icon } from '../icons/icon';

/** The stars are buttons, not radios: a choice is sent at once, so moving among them must not choose. */
export function Rating({ stars, payload }: { stars: Action[]; payload: Payload }): VNode {
  const { conversation, cx } = useWidget();
  const t = useTexts(RICH_MESSAGES_TEXTS);
  const entry = useEntry();
  const isInPopup = useContext(ClosePopupContext);
  const perform = usePerform();
  const isDisabled = useIsSpent('postback');
  const [preview, setPreview] = useState(0);
  const [picked, setPicked] = useState<number>();
  const chosen = picked ?? asNumber(payload.channelExtensions?.chosenRating) ?? 0;
  const lit = (!isDisabled && preview) || chosen;

  async function choose(star: Action, chosenRating: number, event: MouseEvent): Promise<void> {
    if (isDisabled || event.detail > 1 || !(await perform(star)) || !entry || isInPopup) return;
    setPicked(chosenRating);
    const sent = entry.message.peek().messagePayload as Payload;
    // Kept in the message, so that it shows after a reload and in other tabs. Nested stars have no place there.
    if (sent.type !== payload.type) return;
    conversation.revise(entry, { ...sent, channelExtensions: { ...sent.channelExtensions, chosenRating } });
  }

  return (
    <div class={cx('rating')} onPointerLeave={() => setPreview(0)}>
      {stars.map((star, index) => {
        const rating = index + 1;
        const label = t('ratingStar', star.label ?? rating);
        return (
          <button
            key={rating}
            type="button"
            class={cx('rating-star', rating <= lit && 'rating-star-lit')}
            title={label}
            aria-label={label}
            aria-pressed={rating === chosen}
            aria-disabled={isDisabled || undefined}
            onPointerEnter={() => setPreview(rating)}
            onFocus={() => setPreview(rating)}
            onBlur={() => setPreview(0)}
            onClick={(event) => void choose(star, rating, event)}
          >
            <Icon name="rating" class={cx('rating-star-icon')} />
          </button>
        );
      })}
    </div>
  );
}
