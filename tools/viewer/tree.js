// The topology tree. Only open rows exist, and long lists come a page at a time. An entity has a
// row under each of its parents, so a row is known by its path.

const TREE_PAGE = 50;
const tree = { limits: new Map(), revealed: new Set(), shown: new Set() }; // a limit of 0 is closed

/** Opens the way to an item, through a solid region if there is one. */
function reveal(item) {
  const chain = [];
  for (let at = item; at; at = least(at.parents, (p) => +(p.kind === "shell" && !p.parents[0].row.solid))) chain.push(at);
  tree.revealed.clear();
  let path = "";
  for (const step of chain.reverse()) {
    if (tree.limits.get(path) === 0) tree.limits.delete(path);
    tree.revealed.add((path += "/" + step.key));
  }
}

function treeRow(item, path, depth, isOpen) {
  const opens = item.kind === "part" ? item.body || item.place.definition?.children.length : item.children.length;
  const toggle = (event) => {
    event.stopPropagation();
    tree.limits.set(path, isOpen ? 0 : TREE_PAGE);
    drawTree();
  };
  const attributes = {
    ...standsFor(item), class: "row", role: "treeitem", style: `padding-left:${4 + 11 * Math.min(depth, 30)}px`,
    "aria-selected": item === state.selected, "aria-expanded": opens ? isOpen : undefined,
  };
  return html("div", attributes,
    opens ? html("button", { class: "twist", onclick: toggle, "aria-label": "Open or close" }, isOpen ? "▾" : "▸") : html("span", { class: "twist" }),
    dot(item.kind === "part" && item.body ? partColour(item.place) : KIND_COLOURS[item.kind]),
    item.name, html("small", {}, item.summary));
}

function moreRow(path, depth, limit, left) {
  const onclick = () => {
    tree.limits.set(path, limit + 4 * TREE_PAGE);
    drawTree();
  };
  return html("div", { class: "row more", style: `padding-left:${23 + 11 * depth}px`, onclick }, `${left} more…`);
}

function drawTree() {
  const rows = [];
  tree.shown.clear();
  for (const scene of shownScenes()) {
    if (scene.title) rows.push(html("h3", {}, scene.title));
    for (const pending = [[scene.root.item(), "", 0]]; pending.length; ) {
      const next = pending.pop();
      if (next instanceof Element) {
        rows.push(next);
        continue;
      }
      const [item, above, depth] = next;
      const path = `${above}/${item.key}`;
      const limit = tree.limits.get(path) ?? (depth === 0 || tree.revealed.has(path) ? TREE_PAGE : 0);
      rows.push(treeRow(item, path, depth, limit > 0));
      tree.shown.add(item);
      const children = limit ? item.children : [];
      const listed = children.filter((child, i) => i < limit || tree.revealed.has(`${path}/${child.key}`));
      if (listed.length < children.length) pending.push(moreRow(path, depth + 1, limit, children.length - listed.length));
      for (const child of listed.reverse()) pending.push([child, path, depth + 1]);
    }
  }
  fill(byId("tree"), rows);
}

function showInTree(item) {
  const isNew = item && !tree.shown.has(item);
  if (isNew) reveal(item);
  drawTree();
  const panel = byId("tree");
  const left = panel.scrollLeft;
  const inView = (row) => row.offsetTop >= panel.offsetTop + panel.scrollTop && row.offsetTop < panel.offsetTop + panel.scrollTop + panel.clientHeight;
  const selected = [...panel.querySelectorAll("[aria-selected=true]")];
  if (!selected.some(inView)) selected[0]?.scrollIntoView({ block: "center" });
  panel.scrollLeft = left;
}
