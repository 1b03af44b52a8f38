// Opens every fold and scrolls to every chart, waiting until it is interactive.
async () => {
  document.querySelectorAll('details').forEach(fold => { fold.open = true; });
  for (const chart of document.querySelectorAll('.mk-chart')) {
    if (!chart.checkVisibility()) continue;
    chart.scrollIntoView();
    for (const deadline = Date.now() + 120_000; !chart.classList.contains('mk-on');) {
      if (Date.now() > deadline) throw new Error(`A chart stayed still: ${chart.querySelector('[role=img]').ariaLabel}`);
      await new Promise(requestAnimationFrame);
    }
  }
  scrollTo(0, 0);
}
