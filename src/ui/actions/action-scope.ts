import { createContext } from 'preact';
import type { Payload } from '../../model/payloads';

/** The payload that share and copy actions take their text from. */
export const PayloadContext = createContext<Payload | undefined>(undefined);

/** Inside a popup: the function that closes it. */
export const ClosePopupContext = createContext<(() => void) | undefined>(undefined);
