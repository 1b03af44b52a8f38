/**
 * Lists what overlaps or leaves its picture, going by the shapes and letters that the browser really drew.
 * @returns {string[]}
 */
() => [...document.querySelectorAll("svg.mk-picture")].flatMap((svg, picture) => {
  /** @type {string[]} */
  const faults = [];
  const report = (/** @type {string} */ fault) => faults.push(`picture ${picture}: ${fault}`);
  const frame = svg.getBoundingClientRect();
  const zoom = frame.width / svg.viewBox.baseVal.width;
  const distance = (/** @type {DOMRect} */ box, /** @type {{x: number, y: number}} */ p) =>
    Math.hypot(Math.max(box.left - p.x, 0, p.x - box.right), Math.max(box.top - p.y, 0, p.y - box.bottom));
  const overlap = (/** @type {DOMRect} */ a, /** @type {DOMRect} */ b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const trace = (/** @type {SVGGeometryElement} */ shape) => {
    const [length, matrix] = [shape.getTotalLength(), shape.getScreenCTM()];
    return Array.from({ length: Math.ceil(length / 3) + 1 }, (_, i) => shape.getPointAtLength(3 * i).matrixTransform(matrix)).map(({ x, y }) => ({ x, y }));
  };
  const extents = new Map([...svg.querySelectorAll("rect")].map(shape => [shape, shape.getBoundingClientRect().toJSON()]));
  const holds = (/** @type {SVGRectElement} */ shape, /** @type {{x: number, y: number}} */ p) =>
    distance(extents.get(shape), p) === 0 && shape.isPointInFill(DOMPoint.fromPoint(p).matrixTransform(shape.getScreenCTM().inverse()));

  // A line of text has blank space above and below its letters.
  const texts = [...svg.querySelectorAll("text")].filter(text => text.textContent).map(text => {
    const { x, y, width, height } = text.getBoundingClientRect();
    const box = new DOMRect(x, y + 2.5 * zoom, width, height - 5 * zoom).toJSON();
    const corners = [box.left, box.right].flatMap(left => [box.top, box.bottom].map(top => new DOMPoint(left, top)));
    return { words: text.textContent, owner: text.closest(".mk-arrow, .mk-node"), box, corners };
  });
  const arrows = [...svg.querySelectorAll(".mk-arrow")].map(group =>
    ({ group, points: [...group.querySelectorAll("path[fill]")].flatMap(trace) }));
  const nodes = [...svg.querySelectorAll(".mk-node rect")];

  for (const shape of svg.querySelectorAll("text, path, rect, circle")) {
    const box = shape.getBoundingClientRect();
    if (box.width > 0 && (box.left < frame.left || box.right > frame.right || box.top < frame.top || box.bottom > frame.bottom)) {
      report(`${shape.outerHTML} leaves the picture`);
    }
  }
  for (const [i, text] of texts.entries()) {
    texts.slice(0, i).filter(other => overlap(text.box, other.box)).forEach(other => report(`"${text.words}" overlaps "${other.words}"`));
    if (arrows.some(arrow => arrow.points.some(point => distance(text.box, point) < zoom))) report(`an arrow touches "${text.words}"`);
    for (const node of nodes) {
      if (text.corners.some(corner => holds(node, corner) !== (node.parentNode === text.owner))) report(`"${text.words}" crosses a node's outline`);
    }
  }
  for (const arrow of arrows) {
    const name = arrow.group.querySelector("title")?.textContent;
    if (nodes.some(node => arrow.points.filter(point => holds(node, point)).length > 1)) report(`the arrow ${name} enters a node`);
    const label = texts.filter(text => text.owner === arrow.group);
    const gap = (/** @type {typeof arrow} */ to) => Math.min(...label.flatMap(text => to.points.map(point => distance(text.box, point))));
    const own = gap(arrow);
    if (name && label.length > 0 && arrows.some(other => gap(other) < own - 2)) report(`the label of ${name} is nearer to another arrow`);
  }
  for (const [i, node] of nodes.entries()) {
    if (nodes.slice(0, i).some(other => overlap(node.getBoundingClientRect(), other.getBoundingClientRect()))) report("two nodes overlap");
  }
  return faults;
})
