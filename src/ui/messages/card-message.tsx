import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { RICH_MESSAGES_TEXTS } from '../../i18n/english/rich-messages';
import type { Card, CardPayload } from '../../model/payloads';
import { ActionList } from '../actions/action-list';
import { useAction } from '../actions/use-action';
import { useTexts, useWidget } from '../context';
import { Icon } from '../icons/icon';
import { Link } from '../links/link';
import { RichText } from '../rich-text/rich-text';
import { Carousel } from './carousel';
import { NestedPayloads } from './nested-payloads';

function CardView({ card, position }: { card: Card; position: number }): VNode {
  const { cx } = useWidget();
  const t = useTexts(RICH_MESSAGES_TEXTS);
  const [brokenUrl, setBrokenUrl] = useState<string>();
  const { title, subtitle, description, imageUrl, url, body, selectAction } = card;
  const { run, isDisabled } = useAction(selectAction);
  const name = t('card', position);

  return (
    <div class={cx('card')} role="group" aria-label={name}>
      <div class={cx('card-content')}>
        {imageUrl &&
          (imageUrl === brokenUrl ? (
            <div class={cx('card-image attachment-placeholder')}>
              <Icon name="fileImage" />
            </div>
          ) : (
            <img
              class={cx('card-image', card.imageFit === 'contain' && 'card-image-whole')}
              src={imageUrl}
              alt={card.imageAlt ?? t('cardImagePlaceholder')}
              loading="lazy"
              onError={() => setBrokenUrl(imageUrl)}
            />
          ))}
        {title && <RichText inline class={cx('card-title')} text={title} />}
        {subtitle && <RichText inline class={cx('card-subtitle')} text={subtitle} />}
        {description && <RichText class={cx('card-description')} text={description} />}
        {body && <NestedPayloads items={body} />}
      </div>
      {/* Laid over the card, since the links and buttons in it may not stand inside another link. */}
      {selectAction && (
        <button
          type="button"
          class={cx('card-link')}
          aria-label={title ?? selectAction.label ?? name}
          aria-disabled={isDisabled || undefined}
          onClick={run}
        />
      )}
      {url && !selectAction && (
        <Link class={cx('card-link')} href={url}>
          <span class={cx('screen-reader-only')}>{title ?? name}</span>
        </Link>
      )}
      <ActionList actions={card.actions} kind="card" />
    </div>
  );
}

export function CardMessage({ payload: { cards, layout } }: { payload: CardPayload }): VNode {
  const { cx } = useWidget();
  const views = cards.map((card, index) => <CardView key={index} card={card} position={index + 1} />);
  if (layout === 'horizontal' && cards.length > 1) return <Carousel>{views}</Carousel>;
  return (
    <div class={cx('card-message-content')}>
      <div class={cx('card-message-cards')}>{views}</div>
    </div>
  );
}
