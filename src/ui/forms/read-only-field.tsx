import type { JSX } from 'preact';
import { RICH_MESSAGES_TEXTS } from '../../i18n/english/rich-messages';
import type { Field, LinkField, MediaField, ReadOnlyField, TextField } from '../../model/fields';
import { ActionList } from '../actions/action-list';
import { useTexts, useWidget } from '../context';
import { Link } from '../links/link';
import { useAuthorizedUrl } from '../messages/use-authorized-url';
import { ImageViewer } from '../overlays/image-viewer';
import { toPlainText } from '../rich-text/plain-text';
import { RichText } from '../rich-text/rich-text';
import { alignmentStyle, fontStyle, marginStyle } from './field-style';
import { isEditable } from './values';

/** Most cells are a few words or a figure. Drawn as they are, they are cheap and `- 5` stays a number. */
const MARKUP = /[<&*_`[~]|https?:|www\./;

function TextValue({
  field: { value = '', truncateAt = 0, fontSize, fontWeight },
}: {
  field: TextField;
}): JSX.Element {
  const { cx } = useWidget();
  const hasMarkup = MARKUP.test(value);
  // Cutting the source could split a tag or an emoji.
  const characters = truncateAt > 0 ? [...(hasMarkup ? toPlainText(value) : value)] : [];
  const whole = characters.length > truncateAt && truncateAt > 0 ? characters.join('') : undefined;
  return (
    <div class={cx('field-text')} style={fontStyle(fontSize, fontWeight)} title={whole}>
      {hasMarkup && !whole ? (
        <RichText text={value} inline />
      ) : (
        <bdi>{whole ? `${characters.slice(0, truncateAt).join('')}…` : value}</bdi>
      )}
    </div>
  );
}

function LinkValue({ field: { value, linkLabel, label, imageUrl } }: { field: LinkField }): JSX.Element {
  const { cx } = useWidget();
  const content = imageUrl ? (
    <img class={cx('field-image')} src={imageUrl} alt={linkLabel ?? label ?? value ?? ''} loading="lazy" />
  ) : (
    <bdi>{linkLabel ?? value}</bdi>
  );
  return value ? (
    <Link href={value} class={cx('field-link')}>
      {content}
    </Link>
  ) : (
    <>{content}</>
  );
}

function MediaValue({
  field: { value, label, mediaType = 'image' },
}: {
  field: MediaField;
}): JSX.Element | null {
  const { cx, overlays } = useWidget();
  const t = useTexts(RICH_MESSAGES_TEXTS);
  const { url, onError } = useAuthorizedUrl(value);
  const name = label ?? t(`attachment_${mediaType}`);
  if (!url) return null;
  if (mediaType !== 'image') {
    const Player = mediaType;
    return (
      <Player
        class={cx('field-player')}
        src={url}
        controls
        preload="metadata"
        aria-label={name}
        onError={onError}
      />
    );
  }
  return (
    <button
      type="button"
      title={t('imageViewerOpen')}
      aria-haspopup="dialog"
      onClick={() => overlays.open((close) => <ImageViewer src={value} title={label} onClose={close} />)}
    >
      <img class={cx('field-image')} src={url} alt={name} loading="lazy" onError={onError} />
    </button>
  );
}

/** A field's value alone, as a table cell shows it. */
export function FieldValue({
  field,
  actionKind,
}: {
  field: ReadOnlyField;
  actionKind: 'table' | 'form';
}): JSX.Element | null {
  switch (field.displayType) {
    case 'text':
      return <TextValue field={field} />;
    case 'link':
      return <LinkValue field={field} />;
    case 'action':
      return <ActionList actions={[field.action]} kind={actionKind} layout="horizontal" />;
    case 'media':
      return <MediaValue field={field} />;
  }
}

export function ReadOnlyFieldView({ field }: { field: Field }): JSX.Element | null {
  const { cx } = useWidget();
  if (isEditable(field)) return null;
  return (
    <div class={cx('form-field')} style={{ ...marginStyle(field), ...alignmentStyle(field.alignment) }}>
      {field.label && (
        <div class={cx('form-label')} style={fontStyle(field.labelFontSize, field.labelFontWeight)}>
          <bdi>{field.label}</bdi>
        </div>
      )}
      <FieldValue field={field} actionKind="form" />
    </div>
  );
}
