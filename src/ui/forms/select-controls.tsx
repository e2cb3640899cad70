import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { FORMS_TEXTS } from '../../i18n/english/forms';
import type { MultiSelectField, SingleSelectField } from '../../model/fields';
import { useTexts, useWidget } from '../context';
import type { ControlProps } from './controls';

type SelectProps = ControlProps<SingleSelectField | MultiSelectField>;

function withoutAccents(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

function Choices(props: SelectProps & { query?: string }): JSX.Element {
  const { field, draft, attributes, isLocked, edit, commit, query } = props;
  const { cx } = useWidget();
  const t = useTexts(FORMS_TEXTS);
  const { id, ...state } = attributes;
  const chosen = draft.input.value as number[];
  const isMultiple = field.displayType === 'multiSelect';
  const isSearched = query !== undefined;
  const wanted = withoutAccents(query ?? '').trim();
  const shown = [...field.options.entries()].filter(([, { label }]) =>
    withoutAccents(label).includes(wanted),
  );

  function choose(index: number, isChosen: boolean): void {
    const standsAlone = (option: number): unknown => !isMultiple || field.options[option]?.exclusive;
    const others = chosen.filter((other) => other !== index && !standsAlone(other) && !standsAlone(index));
    edit(isChosen ? [...others, index] : others);
    commit();
  }

  return (
    <div
      class={cx(
        'form-options',
        !isSearched && field.layoutDirection === 'horizontal' && 'form-options-horizontal',
      )}
      role={isMultiple ? 'group' : 'radiogroup'}
      aria-labelledby={`${id}-label`}
      aria-required={isMultiple ? undefined : field.required}
    >
      {shown.map(([index, { label, imageUrl }]) => (
        <label key={index} class={cx('form-option')}>
          <input
            {...state}
            // The field's label names the group; each option has its own.
            aria-labelledby={undefined}
            id={index || isSearched ? `${id}-${index}` : id}
            class={cx('form-check')}
            type={(isMultiple ? 'checkbox' : 'radio') as 'checkbox'}
            name={id}
            checked={chosen.includes(index)}
            onClick={(event) => isLocked && event.preventDefault()}
            onChange={(event) => choose(index, event.currentTarget.checked)}
          />
          {imageUrl && <img class={cx('form-option-image')} src={imageUrl} alt="" loading="lazy" />}
          <bdi>{label}</bdi>
        </label>
      ))}
      {isSearched && (
        <div class={cx('form-label')} role="status">
          {!shown.length && t('noResultText')}
        </div>
      )}
    </div>
  );
}

function SearchableList(props: SelectProps): JSX.Element {
  const { field, draft, attributes } = props;
  const { cx } = useWidget();
  const t = useTexts(FORMS_TEXTS);
  const [query, setQuery] = useState('');
  const chosen = field.options.filter((_, index) => (draft.input.value as number[]).includes(index));

  function closeOnEscape(event: KeyboardEvent): void {
    const list = event.currentTarget as HTMLDetailsElement;
    if (event.key !== 'Escape' || !list.open) return;
    event.preventDefault();
    event.stopPropagation();
    list.open = false;
    list.querySelector('summary')?.focus();
  }

  return (
    <details class={cx('form-list')} onKeyDown={closeOnEscape}>
      <summary
        {...attributes}
        class={cx('form-input form-chips')}
        aria-labelledby={`${attributes.id}-label ${attributes.id}`}
      >
        {chosen.map(({ label }, index) => (
          <span key={index} class={cx('form-chip')} dir="auto">
            {label}
          </span>
        ))}
        {!chosen.length && <span class={cx('form-placeholder')}>{field.placeholder}</span>}
      </summary>
      <input
        class={cx('form-input form-search')}
        type="search"
        placeholder={t('optionsSearch')}
        aria-label={t('optionsSearch')}
        value={query}
        onInput={(event) => setQuery(event.currentTarget.value)}
      />
      <Choices {...props} query={query} />
    </details>
  );
}

function Dropdown({ field, draft, attributes, isLocked, edit, commit }: SelectProps): JSX.Element {
  const { cx } = useWidget();
  const [chosen] = draft.input.value as number[];
  return (
    <div class={cx('form-dropdown')}>
      <select
        {...attributes}
        class={cx('form-input form-select', chosen === undefined && 'form-placeholder')}
        required={field.required}
        value={chosen ?? ''}
        onChange={({ currentTarget: { value } }) => {
          edit(value ? [+value] : []);
          commit();
        }}
      >
        <option value="" disabled={isLocked || field.required}>
          {field.placeholder}
        </option>
        {field.options.map(({ label }, index) => (
          <option key={index} dir="auto" value={index} disabled={isLocked && index !== chosen}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
}

function hasVisibleChoices({ layoutStyle = 'list' }: SelectProps['field']): boolean {
  return layoutStyle !== 'list';
}

export function SelectControl(props: SelectProps): JSX.Element {
  if (hasVisibleChoices(props.field)) return <Choices {...props} />;
  return props.field.displayType === 'multiSelect' ? <SearchableList {...props} /> : <Dropdown {...props} />;
}
