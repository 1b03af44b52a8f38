/** @returns {Promise<string[]>} */
async () => {
  // Two frames let the page notice what has come to scroll sideways.
  await document.fonts.ready;
  await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));

  // The insides of formulas are thousands of elements, all in the colour of the text around them.
  const { violations } = await window.axe.run({ exclude: ['.katex-html', 'math > *'] }, { resultTypes: ['violations'], preload: false });
  return violations.filter(violation => ['serious', 'critical'].includes(violation.impact))
    .map(({ id, nodes }) => `${id}, ${nodes.length} times: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`);
}
