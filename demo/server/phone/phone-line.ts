import { setTimeout as pause } from 'node:timers/promises';
import { valueAt, variablesOf, withVariables } from '../../../src/backends/watsonx/context';
import { asText, type JsonObject } from '../../../src/model/json';
import type { Answer, Assistant } from '../watsonx/assistant';

const PIN = '1234';
const HOLD_TIME = 5000;
/** From the range that is kept for fiction. */
const SHOP_NUMBER = 'tel:+12025550142';

const say = (text: string): JsonObject => ({ response_type: 'text', text });
const tag = (name: string, parameters?: JsonObject): JsonObject => ({ command: `vgwAct${name}`, parameters });

const MENU: JsonObject = {
  response_type: 'option',
  title: 'How can I help?',
  options: ['Opening hours', 'My order', 'Talk to someone', 'Goodbye'].map((label) => ({
    label,
    value: { input: { text: label } },
  })),
};

function answer(generic: JsonObject[], tags: JsonObject = {}, variables: JsonObject = {}): Answer {
  return {
    output: { generic, user_defined: tags },
    context: withVariables({ wantsPin: false, ...variables }),
  };
}

function askForPin(text: string): Answer {
  const rules = { dtmfCount: 4, dtmfTermKey: '#', dtmfInterDigitTimeoutCount: 5000 };
  return answer([say(text)], { vgwAction: tag('CollectDTMF', rules) }, { wantsPin: true });
}

function greet(): Answer {
  return answer(
    [say('Thanks for calling the shop.'), MENU],
    { vgwAction: tag('SetOptionsConfig', { prefixText: 'Press or say %s for' }) },
    {
      vgwPostResponseTimeoutCount: 20_000,
      vgwDisconnectCallOnNoUserInputTurnCount: 2,
      vgwDisconnectCallOnTransferFailure: 'No',
    },
  );
}

function putOnHold(origin: string): Answer {
  const vgwActionSequence = [
    tag('PlayText', { text: ['Thank you. Please hold while I look for your order.'] }),
    tag('PlayUrl', { url: `${origin}/media/chime.wav`, playURLInLoop: 'Yes' }),
    tag('ForceNoInputTurn'),
  ];
  return answer([], { vgwActionSequence });
}

/** A flow written for Voice Gateway: a menu, a PIN, hold music and a transfer. A `pace` of 0 cuts the hold short. */
export function phoneLine(pace = 1): Assistant {
  return async ({ input, context, origin }) => {
    const text = asText(input.text) ?? '';
    if (!valueAt(context, 'integrations', 'voice_telephony'))
      return answer([say('This assistant answers the phone. Press the call button above.')]);

    switch (text) {
      case '':
        if (variablesOf(context).wantsPin) break;
        return greet();
      case 'vgwHangUp':
      case 'vgwCallTransferred':
        return answer([]);
      case 'vgwPostResponseTimeout':
        return answer([say('Are you still there?'), MENU]);
      case 'vgwCallTransferFailed':
        return answer([say('Nobody is free just now.'), MENU]);
      case 'vgwNoInputTurn':
        await pause(HOLD_TIME * pace);
        return answer([say('Your order left the shop today, and arrives on Friday.'), MENU]);
    }

    if (variablesOf(context).wantsPin) {
      return text.replace(/\D/g, '') === PIN
        ? putOnHold(origin)
        : askForPin('That PIN is not right. Try one, two, three, four.');
    }
    if (/hour|open/i.test(text)) return answer([say('We are open every day from eight to six.'), MENU]);
    if (/order/i.test(text)) return askForPin('Enter your four-digit PIN. Here it is one, two, three, four.');
    if (/someone|person|agent/i.test(text)) {
      const vgwAction = tag('Transfer', { transferTarget: SHOP_NUMBER });
      return answer([say('I will put you through.')], { vgwAction });
    }
    if (/bye/i.test(text)) return answer([say('Goodbye.'), { response_type: 'end_session' }]);
    return answer([say('I did not catch that.'), MENU]);
  };
}
