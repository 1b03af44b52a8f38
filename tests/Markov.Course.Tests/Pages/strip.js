/**
 * What a code host may do to outputs: it removes scripts and styles, and keeps, unwraps or drops SVG and MathML.
 * @param {[outputs: string[], svg: string, math: string]} request Each fate is "kept", "unwrapped" or "dropped".
 * @returns {string[]}
 */
([outputs, svg, math]) => outputs.map(html => {
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  body.querySelectorAll('script, style, link').forEach(element => element.remove());
  for (const [name, fate] of [['svg', svg], ['math', math]]) {
    if (fate === 'kept') continue;
    body.querySelectorAll(name).forEach(element => element.replaceWith(fate === 'unwrapped' ? element.textContent : ''));
  }
  for (const element of body.querySelectorAll('*')) {
    const unsafe = element.getAttributeNames().filter(name => !/^(src|alt|width|height|colspan)$/.test(name));
    unsafe.forEach(name => element.removeAttribute(name));
  }
  return body.innerHTML;
})
