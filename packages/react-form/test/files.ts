/** A file for Playwright's `setInputFiles`. */
export const fileOf = (name, content, mimeType = 'application/octet-stream') => ({
  name,
  mimeType,
  buffer: Buffer.from(content),
});

/** Fires one event of a drag that carries these files, each `[name, text, type]`. Gives whether the page took it. */
export const drag = (target, type, files) =>
  target.evaluate(
    (element, [type, files]) => {
      const dataTransfer = new DataTransfer();
      for (const [name, text, type = ''] of files) dataTransfer.items.add(new File([text], name, { type }));
      return !element.dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }));
    },
    [type, files],
  );
