import DOMPurify from 'dompurify';
import { memo, useLayoutEffect, useRef } from 'react';

const ALLOWED_TAGS =
  'a b big blockquote br center code dd div dl dt em font h1 h2 h3 h4 h5 h6 hr i img kbd li nobr ol p pre s small span strong sub sup table tbody td textarea tfoot th thead tr tt u ul'.split(
    ' ',
  );
const ALLOWED_ATTR = 'align alt border color colspan href rows rowspan size style'.split(' ');
/** None of these can name a file to load, or take text out of its place. */
const ALLOWED_STYLE =
  /^(color|background-color|font-.*|text-.*|line-height|white-space.*|width|(margin|padding)-.*|border-.*-(color|style|width))$/;

function tame(element: HTMLElement): void {
  for (const property of [...element.style]) {
    if (!ALLOWED_STYLE.test(property)) element.style.removeProperty(property);
  }
  if (element instanceof HTMLImageElement) {
    element.replaceWith(`[${element.alt || 'image'}]`);
  } else if (element instanceof HTMLAnchorElement) {
    Object.assign(element, { target: '_blank', rel: 'noopener noreferrer' });
  } else if (element instanceof HTMLTextAreaElement) {
    Object.assign(element, { readOnly: true, ariaLabel: 'Text from the package' });
  }
}

function sanitised(html: string): DocumentFragment {
  const fragment = DOMPurify.sanitize(html, {
    ALLOWED_TAGS,
    ALLOWED_ATTR,
    ALLOWED_URI_REGEXP: /^(https?:|mailto:)/i,
    ADD_URI_SAFE_ATTR: ALLOWED_ATTR.filter((name) => name !== 'href'),
    ALLOW_ARIA_ATTR: false,
    ALLOW_DATA_ATTR: false,
    RETURN_DOM_FRAGMENT: true,
  });
  fragment?.querySelectorAll<HTMLElement>('*').forEach(tame);
  return fragment ?? new DocumentFragment();
}

/** A wizard's HTML with its formatting and links, and nothing that runs or loads. */
export const SafeHtml = memo(function SafeHtml({ html = '' }: { html?: string }) {
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    host.current?.replaceChildren(/[<&]/.test(html) ? sanitised(html) : html);
  }, [html]);
  return <span ref={host} className="dsm-html" />;
});
