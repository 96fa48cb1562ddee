// Downloads, pictures and the clipboard.
/* exported download, rasterise, copyFrom */

/**
 * @param {string} name
 * @param {Blob} blob
 */
function download(name, blob) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * Paints an SVG file at three pixels to one, or fewer if a canvas cannot be that large.
 * @param {string} svg
 * @returns {Promise<Blob>}
 */
async function rasterise(svg) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const scale = Math.max(1, Math.min(3, Math.floor(8000 / image.height)));
  const canvas = new OffscreenCanvas(image.width * scale, image.height * scale);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

/**
 * Copies a field's text. It is left selected in case the clipboard is blocked.
 * @param {HTMLInputElement} field
 * @returns {Promise<void>}
 */
async function copyFrom(field) {
  field.focus();
  field.select();
  await navigator.clipboard.writeText(field.value);
}
