// Replaces each plain form that Fallback.cs wrote by the full one: the text of its script element, or else the SVG of its image.
// A sanitiser leaves no script element, so nothing from an untrusted notebook on the same page is ever put in place.
for (const held of document.querySelectorAll('.mk-plain>script')) {
  held.parentNode.outerHTML = held.text || new TextDecoder() //
    .decode(Uint8Array.from(atob(held.previousElementSibling.src.split(',')[1]), byte => byte.charCodeAt())) //
    .replace(/ style='.*?'/, '');
}
