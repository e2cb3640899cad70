import type { Action, Voice } from './actions';

export type Alignment = 'left' | 'center' | 'right';
export type FontSize = 'extraSmall' | 'small' | 'medium' | 'large';
export type FontWeight = 'light' | 'medium' | 'semiBold' | 'bold';
export type LayoutDirection = 'horizontal' | 'vertical';

export interface FieldBase {
  label?: string;
  marginTop?: 'none' | 'medium' | 'large';
  labelFontSize?: FontSize;
  labelFontWeight?: FontWeight;
}

interface ReadOnlyFieldBase extends FieldBase {
  value?: string;
  alignment?: Alignment;
  /** A percentage of the table's width. */
  width?: number;
}

export interface TextField extends ReadOnlyFieldBase {
  displayType: 'text';
  fontSize?: FontSize;
  fontWeight?: FontWeight;
  /** The number of characters after which the value is cut. */
  truncateAt?: number;
}

/** `value` is the address. */
export interface LinkField extends ReadOnlyFieldBase {
  displayType: 'link';
  linkLabel?: string;
  imageUrl?: string;
}

/** `value` is the address. */
export interface MediaField extends ReadOnlyFieldBase {
  displayType: 'media';
  mediaType?: 'image' | 'audio' | 'video';
}

export interface ActionField extends ReadOnlyFieldBase {
  displayType: 'action';
  action: Action;
}

interface EditableFieldBase extends FieldBase {
  /** The key in `submittedFields`. Real forms repeat ids. */
  id: string;
  placeholder?: string;
  required?: boolean;
  /** Sends the form as soon as this field changes. */
  autoSubmit?: boolean;
  clientErrorMessage?: string;
  serverErrorMessage?: string;
}

export interface TextInputField extends EditableFieldBase {
  displayType: 'textInput';
  defaultValue?: string;
  /** @default 'text' */
  inputStyle?: 'text' | 'tel' | 'url' | 'email' | 'password';
  multiLine?: boolean;
  minLength?: number;
  maxLength?: number;
  validationRegularExpression?: string;
}

export interface NumberInputField extends EditableFieldBase {
  displayType: 'numberInput';
  defaultValue?: number;
  minValue?: number;
  maxValue?: number;
  /** Refuses a fraction. */
  integer?: boolean;
}

/** Dates are `YYYY-MM-DD`. */
export interface DatePickerField extends EditableFieldBase {
  displayType: 'datePicker';
  defaultValue?: string;
  minDate?: string;
  maxDate?: string;
}

/** Times are `HH:mm`. */
export interface TimePickerField extends EditableFieldBase {
  displayType: 'timePicker';
  defaultValue?: string;
  minTime?: string;
  maxTime?: string;
}

export interface ToggleField extends EditableFieldBase {
  displayType: 'toggle';
  defaultValue?: unknown;
  /** @default 'true' */
  valueOn?: unknown;
  /** @default 'false' */
  valueOff?: unknown;
  labelOn?: string;
  labelOff?: string;
}

export interface SelectOption {
  label: string;
  value: unknown;
  imageUrl?: string;
  /** Choosing it clears the others, as "None of these" does. */
  exclusive?: boolean;
}

interface SelectFieldBase extends EditableFieldBase {
  options: SelectOption[];
  /** @default 'vertical' */
  layoutDirection?: LayoutDirection;
}

export interface SingleSelectField extends SelectFieldBase {
  displayType: 'singleSelect';
  defaultValue?: unknown;
  /** @default 'list' */
  layoutStyle?: 'list' | 'radioGroup';
}

export interface MultiSelectField extends SelectFieldBase {
  displayType: 'multiSelect';
  defaultValue?: unknown[];
  /** The fewest and the most options that may be chosen. */
  minItems?: number;
  maxItems?: number;
  /** @default 'list' */
  layoutStyle?: 'list' | 'checkboxes';
}

export type ReadOnlyField = TextField | LinkField | MediaField | ActionField;

export type EditableField =
  | TextInputField
  | NumberInputField
  | DatePickerField
  | TimePickerField
  | ToggleField
  | SingleSelectField
  | MultiSelectField;

export type Field = ReadOnlyField | EditableField;

export interface FormColumn {
  fields: Field[];
  verticalAlignment?: 'top' | 'center' | 'bottom';
  width?: 'auto' | 'stretch' | 'fixed';
  /** The percentage that a `fixed` column takes. */
  widthPct?: number;
}

export interface FormRow {
  columns: FormColumn[];
  type?: 'header' | 'dataRow';
  selectAction?: Action;
  /** Draws a line above the row. */
  separator?: boolean;
}

/** Holds `fields` or `formRows`; the other is absent or empty. */
export interface Form {
  title?: string;
  fields?: Field[];
  formRows?: FormRow[];
  actions?: Action[];
  selectAction?: Action;
  /** @default true */
  separator?: boolean;
  voice?: Voice;
}

export interface TableHeading {
  label?: string;
  alignment?: Alignment;
  /** A percentage of the table's width. */
  width?: number;
}

export interface TableRow {
  fields: Field[];
  /** A line parts it from the next row. @default true */
  hasDivider?: boolean;
  selectAction?: Action;
}

export interface PaginationInfo {
  /** Such as "Showing 1-3 of 5 items". */
  status?: string;
  totalCount?: number;
  rangeStart?: number;
  rangeSize?: number;
}
