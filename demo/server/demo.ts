import { tokenEndpoint } from '../examples/jwt/token-endpoint';
import { agUiService } from './ag-ui/service';
import { shopAgent } from './ag-ui/shop-agent';
import { dialoxService } from './dialox/service';
import { dialoxShopBot } from './dialox/shop-bot';
import { googleActionsService } from './google-actions/service';
import { shopApp } from './google-actions/shop-app';
import { oracleService } from './oracle/service';
import { shopBot } from './oracle/shop-bot';
import { SECURE_CHANNEL } from './oracle/tokens';
import { phoneLine } from './phone/phone-line';
import { playgroundService } from './playground/service';
import { reactExample } from './react-example';
import type { Service } from './service';
import { speechService } from './speech/service';
import { staticFiles } from './static-files';
import { watsonxService } from './watsonx/service';
import { shopAssistant } from './watsonx/shop-assistant';

/** Everything that `npm start` serves. A `pace` of 0 takes the pauses out of the bots' answers. */
export function demoServices(pace = 1): Service[] {
  const oracle = oracleService(shopBot(pace));
  const issueToken = tokenEndpoint({
    channelId: SECURE_CHANNEL,
    secret: oracle.tokens.secret,
    userOf: () => 'demo-user',
  });
  return [
    staticFiles('/', 'demo/pages', 'public'),
    staticFiles('/dist/', 'dist'),
    staticFiles('/examples/', 'demo/examples'),
    staticFiles('/examples/requirejs/', 'demo/examples/requirejs', 'node_modules/requirejs'),
    reactExample(),
    playgroundService(),
    { routes: { 'GET /chat-token': ({ request, response }) => issueToken(request, response) } },
    oracle,
    speechService(oracle.tokens),
    dialoxService(dialoxShopBot(pace)),
    watsonxService(shopAssistant, { wordDelay: 45 * pace }),
    watsonxService(phoneLine(pace), { prefix: '/phone' }),
    googleActionsService(shopApp()),
    agUiService(shopAgent(pace)),
  ];
}
