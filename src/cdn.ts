import { WebSDK } from './index';

Object.assign(globalThis, { WebSDK });
