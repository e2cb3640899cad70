import type { IframeHTMLAttributes, VNode } from 'preact';
import { safeUrl } from '../../model/url';
import { useWidget } from '../context';

const SANDBOX = 'allow-scripts allow-forms allow-popups allow-popups-to-escape-sandbox';

/** The attributes that confine a frame. They must be set before its `src`. */
export function confinementOf(src: string): Record<'sandbox' | 'allow' | 'loading', string> {
  // Players need their own origin. A frame that shared the page's could lift its own sandbox.
  const isForeign = new URL(src, document.baseURI).origin !== location.origin;
  return {
    sandbox: isForeign ? `${SANDBOX} allow-same-origin` : SANDBOX,
    allow: 'encrypted-media; fullscreen; picture-in-picture',
    loading: 'lazy',
  };
}

type SandboxedFrameProps = Omit<IframeHTMLAttributes, 'src' | 'title' | 'sandbox'> & {
  src: string;
  title?: string;
  /** Replaces the default permissions. Never take it from a message. */
  sandbox?: string;
};

/** Another page inside the widget. An unsafe address draws nothing. */
export function SandboxedFrame({ src, title, sandbox, ...rest }: SandboxedFrameProps): VNode | null {
  const { t } = useWidget();
  const address = safeUrl(src, 'frame');
  if (!address) return null;
  const confinement = confinementOf(address);
  return (
    <iframe
      key={address}
      {...rest}
      sandbox={sandbox ?? confinement.sandbox}
      allow={confinement.allow}
      loading="lazy"
      title={title || t('embeddedContent')}
      src={address}
    />
  );
}
