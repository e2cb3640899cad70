// A Vite app. Copy this folder, then: npm install switchboard-chat react react-dom vite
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

  return createElement('div', { ref: box, style: { height: 520 } });
}

createRoot(document.getElementById('app')).render(createElement(StrictMode, null, createElement(Chat)));
