import google from 'actions-on-google';
import { shopApp } from '../demo/server/google-actions/shop-app';
import { expect, expectAccessible, test, type Chat } from './support/fixtures';
import { asking, googleSettings, scripted, serveApp } from './support/google-actions';

const press = (chat: Chat, name: string) => chat.button(name).last().click();

test.describe("the shop on Google's library", () => {
  test.beforeEach(({ server }) => void serveApp(server, shopApp()));

  test('an order goes from a carousel to a receipt, across a reload', async ({ chat, page }) => {
    await chat.start({ ...googleSettings(), enableLocalConversationHistory: true });
    await expect(chat.lastMessage).toContainText('Welcome to Early Hours. What will it be?');
    await press(chat, 'Shop');
    await press(chat, 'Sunrise blend');
    await expect(chat.lastMessage).toContainText('Shall I order it?');
    await chat.reload();
    await chat.say('yes');
    const address = { 'Your name': 'Ada King', Street: '1 Quay', City: 'Cork', 'Country code': 'ie' };
    for (const [label, value] of Object.entries(address))
      await chat.lastMessage.getByLabel(label).fill(value);
    await expectAccessible(page);
    await chat.lastMessage.getByRole('button', { name: 'Send' }).click();
    await expect(chat.conversation).toContainText('It goes to Cork today.');
    await expect(chat.lastMessage).toContainText(/Sunrise blend.*€12\.00/);
    await expect(chat.botMessages.filter({ hasText: 'Welcome' })).toHaveCount(1);
  });

  test('typing a synonym selects an option', async ({ chat }) => {
    await chat.start(googleSettings());
    await press(chat, 'Shop');
    await expect(chat.button('Heron kettle')).toBeAttached();
    await chat.say('Kettle');
    await expect(chat.conversation).toContainText('Good choice.');
  });

  test('tables, browse tiles and media show, and the end of a recording is reported', async ({
    chat,
    page,
  }) => {
    await chat.start(googleSettings());
    await press(chat, 'Prices');
    await expect(chat.lastMessage.getByRole('cell', { name: '€34' })).toBeVisible();
    await press(chat, 'Guides');
    await expect(chat.lastMessage.getByRole('link').first()).toHaveAttribute('href', '/media/brew-guide.pdf');
    await expectAccessible(page);
    await press(chat, 'Listen');
    await chat.lastMessage.locator('audio').evaluate((audio: HTMLAudioElement) => audio.play());
    await expect(chat.lastMessage).toContainText('That was the bell.');
  });

  test('a date and time arrive as they were picked', async ({ chat }) => {
    await chat.start(googleSettings());
    await press(chat, 'Book a tasting');
    const field = chat.lastMessage.getByLabel('When would you like to come?');
    await field.fill('2027-03-01');
    await chat.lastMessage.getByLabel('Time', { exact: true }).fill('09:05');
    await press(chat, 'Confirm');
    await expect(chat.lastMessage).toContainText('Booked for 1/3/2027 at 9:05.');
  });

  test('a place can be typed, located or refused', async ({ chat, context }) => {
    await context.grantPermissions(['geolocation']);
    await context.setGeolocation({ latitude: 51.9, longitude: -8.47 });
    await chat.start(googleSettings());
    const ways: [() => Promise<void>, string][] = [
      [() => chat.say('North Gate'), 'See you at North Gate.'],
      [() => press(chat, 'Use my location'), 'See you at 51.9, -8.47.'],
      [() => press(chat, 'No, thanks'), 'Then come by the shop.'],
    ];
    for (const [answer, reply] of ways) {
      await press(chat, 'Pick-up');
      await expect(chat.lastMessage).toContainText('Where should our bike meet you?');
      await answer();
      await expect(chat.lastMessage).toContainText(reply);
    }
  });

  test('userStorage outlives a final response and a reload', async ({ chat }) => {
    await chat.start({ ...googleSettings(), enableLocalConversationHistory: true });
    await press(chat, 'Remember me');
    await chat.lastMessage.getByLabel('Your name').fill('Ada King');
    await press(chat, 'Allow');
    await expect(chat.lastMessage).toContainText('Thank you, Ada.');
    await press(chat, 'Bye');
    await expect(chat.lastMessage).toContainText('See you in the morning.');
    await expect(chat.input).toBeHidden();
    await chat.reload();
    await expect(chat.lastMessage).toContainText('Welcome back, Ada.');
  });

  test("sign-in goes through the page's hook, and the token is never stored", async ({ chat, page }) => {
    await chat.start({
      ...googleSettings({ signIn: async () => 'secret-token' }),
      enableLocalConversationHistory: true,
    });
    await press(chat, 'Sign in');
    await expect(chat.lastMessage).toContainText('To show your stamp card');
    await press(chat, 'Sign in');
    await expect(chat.lastMessage).toContainText('You have seven stamps.');
    expect(await page.evaluate('JSON.stringify([localStorage, sessionStorage])')).not.toContain(
      'secret-token',
    );
  });

  test('without the hook, sign-in is declined and the developer is told', async ({ chat, guard }) => {
    await chat.start(googleSettings());
    await press(chat, 'Sign in');
    await expect(chat.lastMessage).toContainText('You are not signed in.');
    expect(guard.warnings.join()).toContain('backend.signIn');
  });
});

test("helpers that needed Google's services reach their handlers as refusals", async ({ chat, server }) => {
  const app = google.actionssdk();
  app.intent('actions.intent.MAIN', (conv) => void conv.ask(new google.TransactionRequirements()));
  app.intent('actions.intent.TRANSACTION_REQUIREMENTS_CHECK', (conv) => {
    const result = conv.arguments.get('TRANSACTION_REQUIREMENTS_CHECK_RESULT');
    conv.ask(
      `${result?.resultType}`,
      new google.RegisterUpdate({ intent: 'news', arguments: [], frequency: 'DAILY' }),
    );
  });
  app.intent(
    'actions.intent.REGISTER_UPDATE',
    (conv) => void conv.ask(`${conv.arguments.get('REGISTER_UPDATE')?.status}`),
  );
  serveApp(server, app);
  await chat.start(googleSettings());
  await expect(chat.botMessages).toHaveText([/ASSISTANT_SURFACE_NOT_SUPPORTED/, /CANCELLED/]);
});

test('an app that keeps asking for such a helper does not loop', async ({ chat, server }) => {
  const requests = serveApp(server, scripted(asking([], 'NEW_SURFACE')));
  await chat.start(googleSettings());
  await expect(chat.lastMessage).toContainText('not available');
  expect(requests).toHaveLength(4);
  await expect(chat.typingCue).toBeHidden();
});

test('a coarse location is blurred, and goes with later requests too', async ({ chat, server, context }) => {
  await context.grantPermissions(['geolocation']);
  await context.setGeolocation({ latitude: 51.8985, longitude: -8.4756 });
  const requests = serveApp(
    server,
    scripted(asking([], 'PERMISSION', { permissions: ['DEVICE_COARSE_LOCATION'] }), asking(['Thanks'])),
  );
  await chat.start(googleSettings());
  await press(chat, 'Allow');
  await chat.say('Near me');
  await expect
    .poll(() => requests[2])
    .toMatchObject({
      user: { permissions: ['DEVICE_COARSE_LOCATION'] },
      device: { location: { coordinates: { latitude: 51.9, longitude: -8.5 } } },
    });
});

test('state goes back as the protocol says, also after a failed turn', async ({ chat, server, guard }) => {
  guard.allowNetworkErrors();
  const token = '{"data": {"é": 1} }';
  const requests = serveApp(
    server,
    scripted(
      { ...asking(['A']), conversationToken: token, userStorage: 'kept' },
      500,
      { ...asking(['B']), userStorage: '' },
      { ...asking(['C']), resetUserStorage: true },
      asking(['D']),
    ),
  );
  await chat.start({ ...googleSettings({ isInSandbox: true }), locale: 'de-de' });
  await expect(chat.botMessages).toHaveCount(1);
  await chat.say('one');
  await chat.conversation.getByRole('button').last().click();
  await expect(chat.botMessages).toHaveCount(2);
  for (const text of ['two', 'three']) await chat.call('sendMessage', text);
  await expect(chat.botMessages).toHaveCount(4);
  expect(requests[0]).toMatchObject({
    user: { locale: 'de-DE' },
    isInSandbox: true,
    inputs: [{ intent: 'actions.intent.MAIN' }],
  });
  expect(
    requests.map(({ conversation, user }: any) => [
      conversation.type,
      conversation.conversationToken,
      user.userStorage,
    ]),
  ).toEqual([
    ['NEW', undefined, undefined],
    ['ACTIVE', token, 'kept'],
    ['ACTIVE', token, 'kept'],
    ['ACTIVE', undefined, 'kept'],
    ['ACTIVE', undefined, undefined],
  ]);
});

test('customPushMessage reaches the page, and ending the chat sends CANCEL', async ({
  chat,
  server,
  page,
}) => {
  const customPushMessage = { userNotification: { title: 'Ready' } };
  const requests = serveApp(server, scripted({ ...asking(['Hi']), customPushMessage }));
  await chat.start(googleSettings(), { connect: false });
  await page.evaluate("Bots.on('bot:event', (event) => (window.pushed = event)), Bots.connect()");
  await expect
    .poll(() => page.evaluate('window.pushed'))
    .toMatchObject({ eventType: 'customPushMessage', eventData: customPushMessage });
  await chat.call('endChat');
  await expect.poll(() => requests[1]).toMatchObject({ inputs: [{ intent: 'actions.intent.CANCEL' }] });
});

test('plain texts show as written', async ({ chat, server }) => {
  const text = '*Not bold* <b>nor this</b> &amp; _a_ [x](y) https://example.com/_a_';
  serveApp(server, scripted(asking([text])));
  await chat.start(googleSettings());
  await expect(chat.part('rich-text')).toHaveText(text);
});

test('the app learns whether words were typed or spoken', async ({ chat, server }) => {
  const requests = serveApp(server, scripted(asking(['Sure?'], 'CONFIRMATION')));
  await chat.start(googleSettings());
  await expect(chat.button('Yes')).toBeVisible();
  await chat.say('no');
  await chat.call('sendMessage', {
    messagePayload: { type: 'text', text: 'Yes.' },
    sdkMetadata: { speechId: 's' },
  });
  await expect
    .poll(() => requests.slice(1))
    .toMatchObject([
      { inputs: [{ rawInputs: [{ inputType: 'KEYBOARD' }], arguments: [{ boolValue: false }] }] },
      { inputs: [{ rawInputs: [{ inputType: 'VOICE' }], arguments: [{ boolValue: true }] }] },
    ]);
});

test('only a row with dividerAfter has a line under it', async ({ chat, server }) => {
  const rows = [true, false, undefined].map((dividerAfter) => ({ cells: [{ text: 'Mug' }], dividerAfter }));
  serveApp(server, scripted(asking([{ tableCard: { rows } }])));
  await chat.start(googleSettings());
  const drawn = chat.lastMessage.getByRole('row');
  await expect(drawn).toHaveCount(3);
  const styles = await drawn.evaluateAll((all) => all.map((row) => getComputedStyle(row).borderBottomStyle));
  expect(styles.map((style) => style !== 'hidden')).toEqual([true, false, false]);
});

test('a sign-in that never ends does not hold up the next conversation', async ({ chat, server }) => {
  const requests = serveApp(server, scripted(asking([], 'SIGN_IN'), asking(['Anew'])));
  await chat.start(googleSettings({ signIn: () => new Promise(() => undefined) }));
  await press(chat, 'Sign in');
  await chat.call('restartChat');
  await expect(chat.lastMessage).toContainText('Anew');
  expect(requests).toMatchObject([{}, { conversation: { type: 'NEW' } }]);
  await expect(chat.button('Retry')).toHaveCount(0);
});

test('what the app stores as the visitor leaves is there next time', async ({ chat, server }) => {
  const requests = serveApp(server, scripted(asking(['Hello']), { userStorage: 'left' }, asking(['Back'])));
  await chat.start(googleSettings());
  await expect(chat.lastMessage).toContainText('Hello');
  await chat.call('endChat');
  await expect.poll(() => chat.events('chatend')).toHaveLength(1);
  await chat.reload();
  await expect(chat.lastMessage).toContainText('Back');
  expect(requests[2]).toMatchObject({ user: { userStorage: 'left' } });
});

test('a typed yes or no answers a helper whose buttons say something else', async ({ chat, server }) => {
  const requests = serveApp(
    server,
    scripted(asking([], 'PERMISSION', { permissions: ['NAME'] }), asking([], 'SIGN_IN'), asking(['Done'])),
  );
  await chat.start(googleSettings({ signIn: () => 'token' }));
  await expect(chat.button('Allow')).toBeVisible();
  await chat.say('no');
  await expect(chat.button('Sign in')).toBeVisible();
  await chat.say('Yes.');
  await expect(chat.lastMessage).toContainText('Done');
  expect(requests.slice(1)).toMatchObject([
    { inputs: [{ arguments: [{ name: 'PERMISSION', boolValue: false }] }] },
    { inputs: [{ arguments: [{ name: 'SIGN_IN', extension: { status: 'OK' } }] }] },
  ]);
});
