// @ts-check
// Uses the filter as a reader would, and leaves what it saw in an attribute.
addEventListener("load", () => {
  /** @type {(selector: string, root?: ParentNode) => Element[]} */
  const shown = (selector, root = document) => [...root.querySelectorAll(selector)].filter((e) => e.checkVisibility());
  /** @type {(elements: Element[]) => string[]} */
  const texts = (elements) => elements.map((e) => e.textContent);
  const [graph, solver] = document.querySelectorAll("select");
  const verdictsOnFirstScreen = shown("#findings")[0].getBoundingClientRect().bottom <= innerHeight;
  const firstCell = () => texts(shown("#table3 td"))[3];
  const switched = [firstCell()];
  /** @type {HTMLElement} */ (shown("#table3 label")[1]).click();
  switched.push(firstCell());
  for (const details of document.querySelectorAll("details")) details.open = true;

  /** @type {(graphStart: string, solverName: string) => object} */
  const choose = (graphStart, solverName) => {
    graph.selectedIndex = [...graph.options].findIndex((option) => option.value.startsWith(graphStart));
    solver.value = solverName;
    graph.dispatchEvent(new Event("change", { bubbles: true }));
    return {
      graphs: [...new Set(texts(shown("#sweep td:first-child")))].filter(Boolean),
      header: texts(shown("#table1 th")),
      table3: texts(shown("#table3 th")),
      plots: texts(shown("figure[data-graph] svg > g > text:first-of-type")).map((title) => title.split(": time")[0]),
    };
  };
  document.body.dataset.probe = JSON.stringify({
    requests: performance.getEntriesByType("resource").length,
    injected: document.querySelectorAll("img, header script, main script, form script").length,
    brokenLinks: [...document.links].filter((link) => !document.getElementById(link.hash.slice(1))).length,
    verdicts: shown("#summary td b").length,
    verdictsOnFirstScreen,
    switched,
    solvers: texts([...solver.options]),
    all: choose("", ""),
    filtered: choose("le450_5a", "BT-FC2"),
    hostile: choose("=1+1", "Brown"),
    restored: choose("", ""),
  });
  console.log("probe done");
});
