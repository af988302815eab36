// Stops at once under a Node that the packages do not run on, whose own error would speak of a missing native binding.
// It is ES5, so that any Node can parse it.
/* oxlint-disable no-var */
var range = require("../package.json").engines.node;
var own = process.versions.node.split(".").map(Number);

/** A term is "^20.19.0" or ">=24.0.0". */
function isWithin(term) {
  var least = term.match(/\d+/g).map(Number);
  if (own[0] !== least[0]) return term[0] === ">" && own[0] > least[0];
  return (own[1] - least[1] || own[2] - least[2]) >= 0;
}

function inWords(term) {
  var least = term.match(/\d+/g);
  return term[0] === ">" ? least[0] + " or later" : least[0] + ".x from " + least[0] + "." + least[1];
}

var terms = range.split(" || ");
if (!terms.some(isWithin)) {
  console.error("Sheetwise needs Node " + terms.map(inWords).join(", or ") + ".");
  console.error("This is Node " + process.versions.node + ". https://nodejs.org has the current one.");
  process.exit(1);
}
