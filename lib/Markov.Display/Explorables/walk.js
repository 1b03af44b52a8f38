/**
 * @typedef {object} WalkData
 * @property {boolean} discrete
 * @property {number} start
 * @property {number} seed
 * @property {[from: number, to: number, weight: number][]} arrows in the order of the diagram's arrows and of the sliders
 * @property {[x: number, y: number][]} rests where the token sits on each state
 * @property {string[]} names
 */

markovExplore.claim(".mk-walk", (root, /** @type {WalkData} */ data, all) => {
  const kit = markovExplore;
  const speeds = [1, 2, 5, 20, 100, 1000];
  const [play, step, restart, restore] = all("button");
  const [[speed], [token], [status]] = [all(".mk-speed input"), all(".mk-token"), all(".mk-status")];
  const [rows, nodes, sliders, drawn] = [all(".mk-bars tbody tr"), all(".mk-node"), all(".mk-weights input"), all(".mk-arrow")];
  const arrows = data.arrows.map(([from, to, weight], i) =>
    ({ from, to, weight, original: weight, slider: sliders[i], group: drawn[i], label: drawn[i].querySelector("text"), text: "" }));
  const leaving = data.names.map((_, state) => arrows.filter(arrow => arrow.from === state));
  const stillness = matchMedia("(prefers-reduced-motion: reduce)");
  let [state, steps, randomState, frame] = [data.start, 0, data.seed, 0];
  let visits = [0];
  let longRun = [[0]];
  /** @type {Animation | undefined} */
  let glide;

  // A Weyl sequence through MurmurHash3's finaliser: the same seed gives the same walk in every browser.
  const random = () => {
    let bits = randomState = randomState + 0x9e3779b9 | 0;
    bits = Math.imul(bits ^ bits >>> 16, 0x85ebca6b);
    bits = Math.imul(bits ^ bits >>> 13, 0xc2b2ae35);
    return (((bits ^ bits >>> 16) >>> 0) + 0.5) / 2 ** 32;
  };

  /** Makes one move and returns its arrow, or nothing if there is no way out. */
  const move = () => {
    const open = leaving[state].filter(arrow => arrow.weight > 0);
    if (open.length === 0) return undefined;
    const exit = kit.sum(open.map(arrow => arrow.weight));
    let left = random() * exit;
    const arrow = open.find(candidate => (left -= candidate.weight) < 0) ?? open[0];
    if (data.discrete) visits[arrow.to]++;
    else visits[state] -= Math.log(random()) / exit;
    state = arrow.to;
    steps++;
    return arrow;
  };

  const isStuck = () => !leaving[state].some(arrow => arrow.weight > 0);

  const place = (/** @type {number[]} */ [x, y]) => ({ transform: `translate(${x}px,${y}px)` });

  /** @param {(typeof arrows)[number]} [taken] */
  const show = taken => {
    const total = kit.sum(visits);
    // A stay that never ends outweighs all that came before it.
    rows.forEach((row, i) => kit.bar(row, total && !isStuck() ? visits[i] / total : +(i === state), longRun[state][i]));
    nodes.forEach((node, i) => node.classList.toggle("mk-here", i === state));
    const clock = data.discrete ? `Step ${steps}` : `Jump ${steps}, time ${+total.toPrecision(4)}`;
    status.textContent = `${clock}: in ${data.names[state]}${isStuck() ? ", for ever" : ""}`;
    Object.assign(token.style, place(data.rests[state]));
    glide?.cancel();
    if (!taken || stillness.matches || speeds[speed.value] > 5) return;
    const path = taken.group.querySelector("path");
    const along = Array.from({ length: 13 }, (_, k) => path.getPointAtLength(k / 12 * path.getTotalLength()));
    const points = [data.rests[taken.from], ...along.map(({ x, y }) => [x, y]), data.rests[state]];
    let travelled = 0;
    const distances = points.map(([x, y], k) => travelled += k && Math.hypot(x - points[k - 1][0], y - points[k - 1][1]));
    glide = token.animate(points.map((point, k) => ({ ...place(point), offset: distances[k] / travelled })), //
      { duration: 800 / speeds[speed.value], easing: "ease-in-out" });
  };

  // Counts from before an edit belong to another chain, so they start afresh.
  const begin = () => {
    const weights = data.names.map(() => data.names.map(() => 0));
    arrows.forEach(arrow => weights[arrow.from][arrow.to] = arrow.weight);
    longRun = kit.longRun(weights).map(row => row.map(share => share < 1e-300 ? 0 : share));
    [state, steps, randomState] = [data.start, 0, data.seed];
    visits = data.names.map((_, i) => +(data.discrete && i === state));
    show();
  };

  const relabel = () => {
    for (const arrow of arrows) {
      const { weight, original } = arrow;
      const text = weight === original ? arrow.text //
        : `${+(data.discrete && weight >= 0.001 ? weight.toFixed(3) : weight.toPrecision(data.discrete ? 1 : 3))}`;
      arrow.label.textContent = text;
      arrow.group.querySelector("title").textContent = `${data.names[arrow.from]} to ${data.names[arrow.to]}: ${text}`;
      arrow.group.classList.toggle("mk-shut", weight === 0);
      arrow.slider.value = weight;
      kit.caption(arrow.slider, text);
    }
    begin();
  };

  /** @param {boolean} playing */
  const setPlaying = playing => {
    cancelAnimationFrame(frame);
    frame = 0;
    play.textContent = playing ? "Pause" : "Play";
    status.setAttribute("aria-live", playing ? "off" : "polite");
    let [last, due] = [performance.now(), 1];
    const tick = () => {
      const now = performance.now();
      due += Math.min(now - last, 250) / 1000 * speeds[speed.value];
      last = now;
      let taken;
      for (; due >= 1; due--) taken = move() ?? taken;
      if (taken) show(taken);
      if (root.isConnected && !isStuck()) frame = requestAnimationFrame(tick);
      else setPlaying(false);
    };
    if (playing) tick();
  };

  for (const arrow of arrows) {
    const { slider, group } = arrow;
    arrow.text = slider.nextElementSibling.textContent;
    slider.oninput = () => {
      arrow.weight = +slider.value;
      // The row's other arrows share what is left, in the proportions they had.
      const others = data.discrete ? leaving[arrow.from].filter(other => other !== arrow) : [];
      const parts = others.map(other => others.some(any => any.weight > 0) ? other.weight : other.original);
      others.forEach((other, k) => other.weight = (1 - arrow.weight) * parts[k] / kit.sum(parts));
      relabel();
    };
    const link = () => [group, slider.parentNode].forEach(part => part.classList.toggle("mk-linked", //
      slider.matches(":focus") || slider.parentNode.matches(":hover") || group.matches(":hover")));
    slider.onfocus = slider.onblur = slider.parentNode.onmouseenter = slider.parentNode.onmouseleave = //
      group.onmouseenter = group.onmouseleave = link;
    group.onclick = () => {
      slider.closest("details").open = true;
      slider.focus();
    };
  }
  play.onclick = () => setPlaying(!frame);
  step.onclick = () => {
    setPlaying(false);
    show(move());
  };
  restart.onclick = begin;
  restore.onclick = () => {
    arrows.forEach(arrow => arrow.weight = arrow.original);
    relabel();
  };
  speed.oninput = () => kit.caption(speed, `${speeds[speed.value]} a second`);
  speed.oninput();
  begin();
});
