/** @param {string[]} rules The rules to check; all of them if there are none. @returns {Promise<string[]>} */
async rules => {
  // Two frames let the page notice what has come to scroll sideways.
  await document.fonts.ready;
  await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));
  const { violations } = await window.axe.run({ resultTypes: ['violations'], preload: false, ...rules.length > 0 && { runOnly: rules } });
  return violations.filter(violation => ['serious', 'critical'].includes(violation.impact))
    .map(({ id, nodes }) => `${id}, ${nodes.length} times: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`);
}
