import type { Page } from '@playwright/test';
import { SECURE_CHANNEL } from '../../demo/server/oracle/tokens';
import type { Server } from '../../demo/server/server';
import type { ChatEvents } from '../../src/model/events';
import { hostPage, type PageOptions } from './host-page';
import { Locators } from './locators';
import type { ScriptedBot } from './scripted-bot';
import { toSource } from './to-source';

export const CHANNEL_ID = 'test-channel';
export const USER_ID = 'test-user';

type Settings = Record<string, unknown>;
type EventName = keyof ChatEvents;

export interface StartOptions extends PageOptions {
  /** Whether to call `connect()` and wait for it. @default true */
  connect?: boolean;
  /**
   * Turns client authentication on, on the channel that demands it. With `true`, tokens come from the
   * server's `/token`. A function is the token generator itself, and runs in the page.
   */
  clientAuth?: boolean | (() => unknown);
  /** Runs in the page before the widget is made, and again after a reload. */
  before?: () => unknown;
}

interface RecordedEvent {
  name: EventName;
  detail: unknown;
}

const EVENT_NAMES = Object.keys({
  ready: 0,
  destroy: 0,
  'message:received': 0,
  'message:sent': 0,
  message: 0,
  networkstatuschange: 0,
  typing: 0,
  unreadCount: 0,
  'widget:opened': 0,
  'widget:closed': 0,
  'widget:show': 0,
  'widget:hide': 0,
  'click:audiotoggle': 0,
  'click:erase': 0,
  'click:voicetoggle': 0,
  chatlanguagechange: 0,
  chatend: 0,
  'tts:start': 0,
  'tts:stop': 0,
  'message:failed': 0,
  'bot:event': 0,
  feedback: 0,
  'context:changed': 0,
  'call:start': 0,
  'call:end': 0,
  'call:transfer': 0,
  'call:sms': 0,
  'call:tones': 0,
  navigate: 0,
  query: 0,
  updateFields: 0,
  custom: 0,
  copyMessageText: 0,
} satisfies Record<EventName, 0>);

/** A host page with the built widget on it, as `window.Bots`. */
export class Chat extends Locators {
  private lastStart: [Settings, StartOptions] = [{}, {}];

  constructor(
    page: Page,
    private readonly server: Server,
    readonly bot: ScriptedBot,
  ) {
    super(page);
  }

  /** What `start` passes unless told otherwise. */
  get defaults(): Settings {
    return {
      URI: this.server.host,
      channelId: CHANNEL_ID,
      userId: USER_ID,
      enableSecureConnection: false,
      openChatOnLoad: true,
    };
  }

  /** Loads the host page and the SDK's script, but makes no widget. */
  async load(options: PageOptions = {}): Promise<void> {
    for (const service of hostPage(this.server.port, options)) this.server.mount(service);
    await this.page.goto(`${this.server.origin}/host.html`);
  }

  /**
   * Loads the host page, makes the widget and connects it. Settings may hold functions, such as delegates:
   * they run in the page, so they see `window` but none of the test's variables. `undefined` removes a default.
   */
  async start(settings: Settings = {}, options: StartOptions = {}): Promise<void> {
    await this.load(options);
    await this.create(settings, options);
  }

  /** The second half of `start`, on the page as it is. */
  async create(settings: Settings = {}, options: StartOptions = {}): Promise<void> {
    const { connect = true, clientAuth, before } = options;
    const secure = clientAuth && { clientAuthEnabled: true, channelId: SECURE_CHANNEL };
    const merged: Settings = { ...this.defaults, ...secure, ...settings };
    const given = Object.fromEntries(Object.entries(merged).filter(([, value]) => value !== undefined));
    const query = new URLSearchParams({ channelId: SECURE_CHANNEL, userId: String(given.userId ?? USER_ID) });
    const generator =
      clientAuth === true
        ? `async () => (await (await fetch('/token?${query}')).json()).token`
        : toSource(clientAuth || undefined);

    this.lastStart = [settings, options];
    if (before) await this.page.evaluate(before);
    await this.page.evaluate(`(async () => {
      const record = (window.recordedEvents = []);
      const widget = (window.Bots = new WebSDK(${toSource(given)}, ${generator}));
      for (const name of ${toSource(EVENT_NAMES)}) widget.on(name, (detail) => record.push({ name, detail }));
      if (${connect}) await widget.connect();
    })()`);
  }

  /** Reloads the page and starts as before, with any settings changed. */
  async reload(changes: Settings = {}): Promise<void> {
    const [settings, options] = this.lastStart;
    await this.page.reload();
    await this.create({ ...settings, ...changes }, options);
  }

  /** Starts as before in a second tab, which shares this one's storage. */
  async openTab(changes: Settings = {}): Promise<Chat> {
    const [settings, options] = this.lastStart;
    const tab = new Chat(await this.page.context().newPage(), this.server, this.bot);
    await tab.start({ ...settings, ...changes }, options);
    return tab;
  }

  /** Calls a method of the widget and gives its result. Arguments may hold functions, as settings may. */
  call<Result = unknown>(method: string, ...parameters: unknown[]): Promise<Result> {
    return this.page.evaluate(`(async () => {
      const result = await Bots.${method}(...${toSource(parameters)});
      return result === Bots ? undefined : result;
    })()`);
  }

  /** Types a message and presses Enter. */
  async say(text: string): Promise<void> {
    await this.input.fill(text);
    await this.input.press('Enter');
  }

  /** What each event of this name has carried so far: `await expect.poll(() => chat.events('unreadCount'))`. */
  async events(name: EventName): Promise<unknown[]> {
    const record = await this.page.evaluate<RecordedEvent[]>('recordedEvents');
    return record.filter((event) => event.name === name).map((event) => event.detail);
  }

  /** The names of all events so far, in order. */
  eventNames(): Promise<EventName[]> {
    return this.page.evaluate('recordedEvents.map((event) => event.name)');
  }
}
