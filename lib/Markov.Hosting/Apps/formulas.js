// Typesets the prose's formulas. One that KaTeX cannot read is shown as its source.
for (const formula of document.querySelectorAll('.prose .formula')) {
  window.katex.render(formula.textContent, formula, { displayMode: formula.classList.contains('display'), strict: false, throwOnError: false });
  formula.className = '';
}
