import { asText } from '../../model/json';
import type { WebViewConfig } from '../../ui/setting-shapes';
import { cssLength } from '../../ui/settings';
import type { Look } from '../../ui/widget';
import type { Instance } from '../instance';

/** A CSS length. A number means pixels. */
type Length = string | number;

export interface AppearanceMethods {
  /** Sets the width of the open chat. */
  setWidth(width: Length): void;
  /** Sets the height of the open chat. */
  setHeight(height: Length): void;
  /** Sets both at once. */
  setSize(width: Length, height: Length): void;
  /** Takes a CSS `font` shorthand. */
  setFont(font: string): void;
  /** Sets the typeface of all text. */
  setFontFamily(fontFamily: string): void;
  /** Sets the size that all text is scaled from. */
  setFontSize(fontSize: Length): void;
  /** Sets the padding of each bubble. */
  setMessagePadding(padding: Length): void;
  /** Sets the colour of the text in messages. */
  setTextColor(color: string): void;
  /** Sets the colour of secondary text, such as descriptions. */
  setTextColorLight(color: string): void;
  /** Sets the width of the typing indicator. */
  setChatBubbleIconWidth(width: Length): void;
  /** Sets the height of the typing indicator. */
  setChatBubbleIconHeight(height: Length): void;
  /** Sets both at once. */
  setChatBubbleIconSize(width: Length, height: Length): void;
  /** Sets the hint in the empty text box. */
  setUserInputPlaceholder(text: string): void;
  /** Changes the options of the webview. What is left out stays as it was. */
  setWebViewConfig(config: WebViewConfig): void;
}

export function appearanceMethods({ look }: Instance): AppearanceMethods {
  const update = (change: Partial<Look>): void => void (look.value = { ...look.peek(), ...change });
  const setColors = (colors: Look['colors']): void =>
    update({ colors: { ...look.peek().colors, ...colors } });

  /** Makes a setter whose arguments go to these keys, in order. One that is left out changes nothing. */
  function lengths(...keys: (keyof Look)[]): (...values: Length[]) => void {
    return (...values) =>
      keys.forEach((key, index) => update({ [key]: cssLength.read(values[index]) ?? look.peek()[key] }));
  }

  return {
    setWidth: lengths('width'),
    setHeight: lengths('height'),
    setSize: lengths('width', 'height'),
    // The shorthand must not lose to a family or size that was set before it.
    setFont: (font) => update({ font, fontFamily: undefined, fontSize: undefined }),
    setFontFamily: (fontFamily) => update({ fontFamily }),
    setFontSize: lengths('fontSize'),
    setMessagePadding: lengths('messagePadding'),
    setTextColor: (color) => setColors({ text: color, botText: color, userText: color }),
    setTextColorLight: (textLight) => setColors({ textLight }),
    setChatBubbleIconWidth: lengths('typingIconWidth'),
    setChatBubbleIconHeight: lengths('typingIconHeight'),
    setChatBubbleIconSize: lengths('typingIconWidth', 'typingIconHeight'),
    setUserInputPlaceholder: (text) => update({ inputPlaceholder: asText(text) }),
    setWebViewConfig: (config) => update({ webViewConfig: { ...look.peek().webViewConfig, ...config } }),
  };
}
