// Runs in Node, with the path of KaTeX as its argument. Reads formulas from standard input, and writes what became of each.
const katex = require(process.argv[1]);

/** @param {{ tex: string, display: boolean }} formula @returns {{ html: string } | { error: string }} */
const typeset = ({ tex, display }) => {
  try {
    return { html: katex.renderToString(tex, { displayMode: display, strict: false }) };
  } catch (error) {
    return { error: error.rawMessage ?? error.message };
  }
};

let input = '';
process.stdin.setEncoding('utf8')
  .on('data', text => { input += text; })
  .on('end', () => process.stdout.write(JSON.stringify(JSON.parse(input).map(typeset))));
