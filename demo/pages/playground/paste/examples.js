const picture = (name) => `${location.origin}/products/${name}.svg`;

/** One message in each vendor's own format. */
export const EXAMPLES = {
  oracle: {
    messagePayload: {
      type: 'text',
      text: 'Your beans are roasted. **How shall we grind them?**',
      actions: [
        { type: 'postback', label: 'For filter', postback: { grind: 'filter' } },
        { type: 'postback', label: 'For espresso', postback: { grind: 'espresso' } },
      ],
    },
  },
  watsonx: {
    output: {
      generic: [
        { response_type: 'image', source: picture('kettle'), title: 'Heron kettle', alt_text: 'A kettle' },
        {
          response_type: 'option',
          title: 'Shall I put one aside?',
          options: [
            { label: 'Yes, please', value: { input: { text: 'yes' } } },
            { label: 'Not today', value: { input: { text: 'no' } } },
          ],
        },
      ],
    },
  },
  dialox: {
    type: 'text',
    payload: {
      message: 'When would you like your delivery?',
      quick_replies: [
        { content_type: 'text', title: 'Morning' },
        { content_type: 'text', title: 'Evening' },
      ],
    },
  },
  'google-actions': {
    payload: {
      google: {
        expectUserResponse: true,
        richResponse: {
          items: [
            { simpleResponse: { textToSpeech: 'This one is our favourite.' } },
            {
              basicCard: {
                title: 'Terracotta mug',
                formattedText: 'Dipped in glaze **by hand**.',
                image: { url: picture('mug'), accessibilityText: 'A mug' },
              },
            },
          ],
          suggestions: [{ title: 'Show another' }],
        },
      },
    },
  },
  'ag-ui': [
    { type: 'STEP_STARTED', stepName: 'Checking the stock' },
    { type: 'STEP_FINISHED', stepName: 'Checking the stock' },
    { type: 'TEXT_MESSAGE_START', messageId: 'answer', role: 'assistant' },
    { type: 'TEXT_MESSAGE_CONTENT', messageId: 'answer', delta: 'We have **four grinders** left.' },
    { type: 'TEXT_MESSAGE_END', messageId: 'answer' },
  ],
};
