/** Why something failed. The names that Oracle's SDK uses are kept. */
export type ErrorCode =
  | 'AuthExpiredToken'
  | 'AuthInvalidToken'
  | 'AuthNoToken'
  | 'AuthNochannelId'
  | 'AuthNoexp'
  | 'AuthNoiat'
  | 'AuthNouserId'
  | 'AuthRejected'
  /** Nothing was sent, because there is no connection. */
  | 'ConnectionNone'
  /** The message left, but the link was lost before the server confirmed it. */
  | 'DeliveryUnknown'
  | 'FeatureDisabled'
  | 'MessageInvalid'
  | 'MessageTooLong'
  | 'NetworkFailure'
  | 'OutboxFull'
  | 'ServerError'
  | 'SettingInvalid'
  | 'SuggestionsTimeout'
  | 'UploadBadFile'
  | 'UploadCancelled'
  | 'UploadMaxSize'
  | 'UploadNetworkFail'
  | 'UploadUnauthorized'
  | 'UploadZeroSize';

/** An error with a stable `code`, which is also its `name`. The message tells a developer the cause and the remedy. */
export class ChatError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    /** For the codes of size: the limit that was passed, in characters or bytes. */
    readonly limit?: number,
  ) {
    super(`${code}: ${message}`);
    this.name = code;
  }

  /** The message begins with the name already. */
  override toString(): string {
    return this.message;
  }
}

export function toChatError(error: unknown, code: ErrorCode = 'NetworkFailure'): ChatError {
  if (error instanceof ChatError) return error;
  return new ChatError(code, error instanceof Error ? error.message : String(error));
}
