/** The build puts the stylesheet here. */
declare const FIELDWRIGHT_STYLES: string;

/** A constructed sheet needs no `style-src` in the page's policy. Only the document that made it may use it. */
export function adoptStyles(root: ShadowRoot): void {
  const view = root.ownerDocument.defaultView;
  if (!view || root.adoptedStyleSheets.length) return;
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(FIELDWRIGHT_STYLES);
  root.adoptedStyleSheets = [sheet];
}
