import type { VNode } from 'preact';
import { RICH_MESSAGES_TEXTS } from '../../i18n/english/rich-messages';
import type { LocationPayload } from '../../model/payloads';
import { useTexts, useWidget } from '../context';
import { Link } from '../links/link';

/** The tile is a drawing, not a map of the place: no map service hears of the visitor before they ask. */
export function LocationMessage({ payload: { location } }: { payload: LocationPayload }): VNode {
  const { cx } = useWidget();
  const t = useTexts(RICH_MESSAGES_TEXTS);
  const { latitude, longitude, title } = location;
  const url = location.url ?? `https://www.openstreetmap.org/?mlat=${latitude}&mlon=${longitude}&zoom=16`;

  return (
    <div class={cx('attachment')}>
      <svg class={cx('location-tile')} viewBox="0 0 260 110" aria-hidden="true">
        <path class={cx('location-blocks')} d="m22 8 48-6 6 36-48 7zm158 62 46-7 7 52-46 6z" />
        <path
          class={cx('location-streets')}
          d="M-5 57 265 20M76-5l20 120M163-5l17 120M90 82l175-25M-5 96c40-4 40-22 38-44M222-5l7 66"
        />
        <path
          class={cx('location-pin')}
          d="M130 76c-10-11-15-19-15-27a15 15 0 0 1 30 0c0 8-5 16-15 27zm0-32a5 5 0 1 0 .01 0z"
        />
      </svg>
      <div class={cx('attachment-footer')}>
        <div class={cx('attachment-title')}>
          {title && <div dir="auto">{title}</div>}
          <bdi class={cx('location-coordinates')} dir="ltr">
            {latitude.toFixed(4)}, {longitude.toFixed(4)}
          </bdi>
        </div>
        <Link class={cx('attachment-link location-link')} href={url}>
          {t('openMap')}
        </Link>
      </div>
    </div>
  );
}
