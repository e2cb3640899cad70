import { asText, type JsonObject } from '../../model/json';
import { INTENT_PREFIX } from './response';

/** One entry of a request's `inputs`. */
export type Input = JsonObject;

export type InputType = 'KEYBOARD' | 'TOUCH' | 'VOICE';

/** The library takes an argument's first unknown field for its value, so none may be added lightly. */
export function inputOf(
  intent: string,
  query = '',
  argument?: JsonObject,
  inputType: InputType = 'TOUCH',
): Input {
  return {
    intent: INTENT_PREFIX + intent,
    rawInputs: [{ inputType, query }],
    arguments: argument && [argument],
  };
}

export function textInput(query: string, inputType: InputType): Input {
  return inputOf('TEXT', query, { name: 'text', rawText: query, textValue: query }, inputType);
}

export function noInput({ count, isFinal }: JsonObject): Input {
  return {
    ...inputOf('NO_INPUT', '', undefined, 'VOICE'),
    arguments: [
      { name: 'REPROMPT_COUNT', intValue: asText(count) },
      { name: 'IS_FINAL_REPROMPT', boolValue: isFinal },
    ],
  };
}

export function extension(name: string, type: string, value: JsonObject): JsonObject {
  return { name, extension: { '@type': `type.googleapis.com/google.actions.v2.${type}`, ...value } };
}

export const permissionArgument = (boolValue: boolean): JsonObject => ({
  name: 'PERMISSION',
  boolValue,
  textValue: String(boolValue),
});

export const signInArgument = (status: string): JsonObject => extension('SIGN_IN', 'SignInValue', { status });

export function dateTimeArgument(value: unknown): JsonObject {
  const [year, month, day, hours = 0, minutes = 0] = (asText(value) ?? '').split(/\D/).map(Number);
  return { name: 'DATETIME', datetimeValue: { date: { year, month, day }, time: { hours, minutes } } };
}

export function addressArgument(isGiven: boolean, fields: JsonObject): JsonObject {
  const { name, street, regionCode, phoneNumber, ...rest } = fields;
  const postalAddress = {
    ...rest,
    recipients: [name],
    addressLines: [street],
    regionCode: asText(regionCode)?.toUpperCase(),
  };
  const location = { postalAddress, phoneNumber, city: rest.locality, zipCode: rest.postalCode };
  const value = isGiven ? { userDecision: 'ACCEPTED', location } : { userDecision: 'REJECTED' };
  return extension('DELIVERY_ADDRESS_VALUE', 'DeliveryAddressValue', value);
}

/** Codes of `google.rpc.Status`. */
export const PERMISSION_DENIED = 7;
const FAILED_PRECONDITION = 9;

/** The "no" that each helper's own handler expects. */
const REFUSALS = new Map(
  Object.entries({
    PERMISSION: permissionArgument(false),
    SIGN_IN: signInArgument('ERROR'),
    NEW_SURFACE: extension('NEW_SURFACE', 'NewSurfaceValue', { status: 'CANCELLED' }),
    REGISTER_UPDATE: extension('REGISTER_UPDATE', 'RegisterUpdateValue', { status: 'CANCELLED' }),
    TRANSACTION_REQUIREMENTS_CHECK: extension(
      'TRANSACTION_REQUIREMENTS_CHECK_RESULT',
      'TransactionRequirementsCheckResult',
      { resultType: 'ASSISTANT_SURFACE_NOT_SUPPORTED' },
    ),
    TRANSACTION_DECISION: extension('TRANSACTION_DECISION_VALUE', 'TransactionDecisionValue', {
      userDecision: 'ORDER_REJECTED',
      transactionDecision: 'USER_CANNOT_TRANSACT',
    }),
    COMPLETE_PURCHASE: extension('COMPLETE_PURCHASE_VALUE', 'CompletePurchaseValue', {
      purchaseStatus: 'PURCHASE_STATUS_ERROR',
    }),
    DIGITAL_PURCHASE_CHECK: extension('DIGITAL_PURCHASE_CHECK_RESULT', 'DigitalPurchaseCheckResult', {
      resultType: 'CANNOT_PURCHASE',
    }),
  }),
);

export function refusalOf(helper: string): Input {
  return inputOf(helper, '', REFUSALS.get(helper) ?? { name: helper, status: { code: FAILED_PRECONDITION } });
}
