/**
 * Shows each piece of HTML, and says what a reader finds there.
 * @param {string[]} outputs
 */
async outputs => {
  /** Whether an image loads, is opaque, and is not blank. @param {HTMLImageElement} image */
  const isLegible = async image => {
    if (!await image.decode().then(() => true, () => false)) return false;
    const canvas = new OffscreenCanvas(image.naturalWidth, image.naturalHeight).getContext('2d');
    canvas.drawImage(image, 0, 0);
    // A size need not be whole, so the last row and column may be half covered.
    const pixels = new Uint32Array(canvas.getImageData(0, 0, image.naturalWidth - 1, image.naturalHeight - 1).data.buffer);
    return pixels.every(pixel => pixel >>> 24 === 255) && pixels.some(pixel => pixel !== 0xffffffff);
  };

  const page = document.body.appendChild(document.createElement('div'));
  const readings = [];
  for (const html of outputs) {
    page.innerHTML = html;
    const images = [...page.querySelectorAll('img')];
    const illegible = (await Promise.all(images.map(isLegible))).filter(legible => !legible).length;
    const pictures = images.filter(image => image.alt);
    const shown = page.innerText;
    pictures.forEach(image => image.replaceWith(` ${image.alt} `));
    const controls = page.querySelectorAll('button, input, select, details').length;
    readings.push({ shown, spoken: page.innerText, pictures: pictures.length, illegible, controls });
  }
  page.remove();
  return readings;
}
