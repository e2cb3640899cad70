import { expect, test } from 'vitest';
import type { EditableField } from '../../model/fields';
import { findFault } from './validation';
import { defaultInput, type Input } from './values';

const field = (displayType: string, rest: object): EditableField =>
  ({ displayType, id: 'x', ...rest }) as EditableField;
const NIGHT = { minTime: '22:00', maxTime: '06:00' };

test.each<[string, object, Input, unknown]>([
  ['textInput', { required: true }, '  ', ['fieldRequired']],
  ['textInput', { minLength: 3 }, '', undefined],
  ['textInput', { minLength: 3 }, 'ab', ['fieldTooShort', 3]],
  ['textInput', { maxLength: 2 }, '🙂🙂', undefined],
  ['textInput', { maxLength: 2 }, 'abc', ['fieldTooLong', 2]],
  ['textInput', { inputStyle: 'email' }, 'ann', ['editFieldErrorMessage']],
  ['textInput', { inputStyle: 'url' }, 'https://example.com', undefined],
  ['textInput', { validationRegularExpression: '\\d{2}' }, '123', ['editFieldErrorMessage']],
  ['textInput', { validationRegularExpression: '(' }, '123', undefined],
  ['numberInput', { required: true, minValue: 0 }, '0', undefined],
  ['numberInput', { minValue: 0 }, '-1', ['fieldTooLow', '0']],
  ['numberInput', { maxValue: 12.4 }, '12,5', ['fieldTooHigh', '12,4']],
  ['numberInput', {}, '1,2,3', ['fieldNotNumber', '1234,5']],
  ['datePicker', { minDate: '2027-03-01' }, '2027-03-01', undefined],
  ['datePicker', { minDate: '2027-03-01' }, '2027-02-28', ['fieldTooEarly', '01.03.2027']],
  ['timePicker', { maxTime: '17:00' }, '17:01', ['fieldTooLate', '17:00']],
  ['timePicker', NIGHT, '01:00', undefined],
  ['timePicker', NIGHT, '12:00', ['fieldTooEarly', '22:00']],
  ['multiSelect', { required: true }, [], ['fieldRequired']],
  ['multiSelect', { minItems: 2 }, [0], ['fieldTooFew', 2]],
  ['multiSelect', { maxItems: 1 }, [0, 1], ['fieldTooMany', 1]],
  ['numberInput', { integer: true }, '2,5', ['fieldNotWhole']],
  ['datePicker', { weekdays: [6, 0] }, '2027-03-01', ['fieldWrongDay', 'Samstag oder Sonntag']],
  ['toggle', { required: true }, false, undefined],
])('%s %j with %j gives %j', (kind, rules, input, fault) =>
  expect(findFault(field(kind, rules), input, 'de')).toEqual(fault),
);

const options = [{ value: 1 }, { value: '1' }, { value: 2 }, { value: { size: 'L' } }];

test.each<[string, object, Input]>([
  ['singleSelect', { options, defaultValue: '1' }, [1]],
  ['singleSelect', { options, defaultValue: '2' }, [2]],
  ['singleSelect', { options, defaultValue: 'none' }, []],
  ['multiSelect', { options, defaultValue: [{ size: 'L' }, 'none'] }, [3]],
  ['toggle', { defaultValue: true }, true],
  ['toggle', { valueOn: 0, valueOff: 1, defaultValue: 0 }, true],
  ['toggle', {}, false],
  ['datePicker', { defaultValue: '2027-02-30' }, ''],
  ['timePicker', { defaultValue: '09:30' }, '09:30'],
  ['timePicker', { defaultValue: '25:00' }, ''],
])('%s %j starts as %j', (kind, rest, input) => expect(defaultInput(field(kind, rest), 'de')).toEqual(input));
