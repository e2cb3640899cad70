import { agUiService } from './ag-ui/service';
import { shopAgent } from './ag-ui/shop-agent';
import { oracleService } from './oracle/service';
import { shopBot } from './oracle/shop-bot';
import { phoneLine } from './phone/phone-line';
import type { Service } from './service';
import { staticFiles } from './static-files';
import { watsonxService } from './watsonx/service';
import { shopAssistant } from './watsonx/shop-assistant';

/** Everything that `npm start` serves. A `pace` of 0 takes the pauses out of the bots' answers. */
export function demoServices(pace = 1): Service[] {
  return [
    staticFiles('/', 'demo/pages', 'public'),
    staticFiles('/dist/', 'dist'),
    oracleService(shopBot(pace)),
    watsonxService(shopAssistant, { wordDelay: 45 * pace }),
    watsonxService(phoneLine(pace), { prefix: '/phone' }),
    agUiService(shopAgent(pace)),
  ];
}
