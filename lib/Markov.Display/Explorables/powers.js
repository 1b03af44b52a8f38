/**
 * @typedef {object} PowersData
 * @property {number[][]} step P, or P(t) for one notch of the slider
 * @property {number} notch how far one notch moves n or t
 * @property {number[]} start
 */

markovExplore.claim(".mk-powers", (_, /** @type {PowersData} */ data, all) => {
  const kit = markovExplore;
  const [[slider], cells, rows, times] = [all("input"), all(".mk-heat td"), all(".mk-bars tbody tr"), all(".mk-time")];
  slider.oninput = () => {
    let power = kit.identity(data.start.length);
    for (let left = +slider.value, square = data.step; left > 0; left >>= 1, square = kit.times(square, square)) {
      if (left & 1) power = kit.times(power, square);
    }
    power.flat().forEach((entry, k) => {
      cells[k].textContent = kit.probability(entry);
      cells[k].style.setProperty("--p", entry);
    });
    kit.advance(data.start, power).forEach((value, i) => kit.bar(rows[i], value));
    const time = `${+(slider.value * data.notch).toPrecision(6)}`;
    times.forEach(place => place.textContent = time);
    kit.caption(slider, time);
  };
  slider.oninput();
});
