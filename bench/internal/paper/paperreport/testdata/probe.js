// @ts-check
// Uses the filter as a reader would, and leaves what it saw in an attribute.
addEventListener("load", () => {
  /** @type {(selector: string, root?: ParentNode) => Element[]} */
  const shown = (selector, root = document) => [...root.querySelectorAll(selector)].filter((e) => e.checkVisibility());
  /** @type {(elements: Element[]) => string[]} */
  const texts = (elements) => elements.map((e) => e.textContent);
  const [graph, solver] = document.querySelectorAll("select");
  const tables = document.querySelectorAll("#tables table");

  /** @type {(graphStart: string, solverName: string) => object} */
  const choose = (graphStart, solverName) => {
    graph.selectedIndex = [...graph.options].findIndex((option) => option.value.startsWith(graphStart));
    solver.value = solverName;
    graph.dispatchEvent(new Event("change", { bubbles: true }));
    return {
      graphs: [...new Set(texts(shown("#tables td:first-child")))].filter(Boolean),
      header: texts(shown("th", tables[0])),
      table3: texts(shown("th", tables[2])),
      plots: texts(shown("figure[data-graph] svg > g > text:first-of-type")).map((title) => title.split(": time")[0]),
    };
  };
  document.body.dataset.probe = JSON.stringify({
    requests: performance.getEntriesByType("resource").length,
    injected: document.querySelectorAll("img, header script, main script, form script").length,
    brokenLinks: [...document.links].filter((link) => !document.getElementById(link.hash.slice(1))).length,
    verdicts: shown("#summary td b").length,
    verdictsOnFirstScreen: shown("#summary")[0].getBoundingClientRect().bottom <= innerHeight,
    solvers: texts([...solver.options]),
    all: choose("", ""),
    filtered: choose("le450_5a", "BT-FC2"),
    hostile: choose("=1+1", "Brown"),
    restored: choose("", ""),
  });
  console.log("probe done");
});
