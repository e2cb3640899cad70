// A Vite app. In a copy of this folder, install react, react-dom, vite and the package (docs/installing.md).
import { createElement, StrictMode, useEffect, useRef } from 'react';
import { createRoot } from 'react-dom/client';
import { WebSDK } from 'switchboard-chat';

function Chat() {
  const box = useRef(null);

  useEffect(() => {
    const chat = new WebSDK({
      URI: location.host,
      channelId: 'shop',
      enableSecureConnection: false,
      initUserHiddenMessage: 'Hello',
      embedded: true,
      targetElement: box.current,
    });
    chat.connect();
    return chat.destroy;
  }, []);

  return createElement('div', { ref: box, style: { height: 520, border: '1px solid #ccc' } });
}

createRoot(document.getElementById('app')).render(createElement(StrictMode, null, createElement(Chat)));
