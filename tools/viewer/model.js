// Scenes, the places where their definitions stand, and the items that can be selected there.

const DATA = JSON.parse(byId("data").textContent);
DATA.bodies.forEach(prepareBody);
let placeCount = 0;

/** One occurrence of a body or sub-assembly. Its children are made when first asked for. */
class Place {
  constructor(scene, use, parent, position) {
    Object.assign(this, { scene, use, parent, position, id: placeCount++, items: new Map() });
    this.definition = scene.definitions[use.definition];
    this.body = DATA.bodies[this.definition?.body];
    this.matrix = use.rows ? new THREE.Matrix4().set(...use.rows, 0, 0, 0, 1) : new THREE.Matrix4();
    if (parent) this.matrix.premultiply(parent.matrix);
    this.colour = use.colour ?? this.definition?.colour ?? parent?.colour;
  }

  get children() {
    return (this.made ??= (this.definition?.children ?? []).map((use, i) => new Place(this.scene, use, this, i)));
  }
  get name() {
    if (!this.definition) return "Nothing";
    const only = this.parent?.children.length === 1 && this.parent.definition.name;
    return this.definition.name || this.use.name || only || `${this.body ? "Body" : "Assembly"} ${this.use.definition + 1}`;
  }
  /** From the root down to this. */
  get lineage() {
    const all = [];
    for (let place = this; place; place = place.parent) all.push(place);
    return all.reverse();
  }
  /** The placed bodies at or beneath this, depth first. */
  leaves(most = this.scene.leaves.length) {
    const found = [];
    for (const pending = [this]; pending.length && found.length < most; ) {
      const place = pending.pop();
      if (place.body) found.push(place);
      if (!place.definition?.holdsBody) continue;
      for (let i = place.children.length; i-- > 0; ) pending.push(place.children[i]);
    }
    return found;
  }
  /** There is one Item for each entity, so they compare by identity. */
  item(kind = "part", index = 0) {
    if (!this.items.has(kind + index)) this.items.set(kind + index, new Item(this, kind, index));
    return this.items.get(kind + index);
  }
  /** The number in the entity's name, as the command knows it; 0 for none. */
  number(kind, index) {
    const own = this.numbers?.[kind];
    if (own === undefined) return 0;
    return Array.isArray(own) ? own[index] : this.definition.places[0].numbers[kind][index] + own;
  }
}

/** A placed part, or one entity of a placed body. */
class Item {
  constructor(place, kind, index) {
    Object.assign(this, { place, kind, index, body: place.body, key: `${place.id}${kind}${index}` });
    this.row = this.body?.[kind]?.[index];
  }

  get name() {
    if (this.kind === "part") return this.place.name;
    const number = this.place.number(this.kind, this.index);
    return number ? this.kind[0].toUpperCase() + this.kind.slice(1) + number : `${this.kind} ${this.index}`;
  }
  get children() {
    if (this.kind !== "part") return this.linked("down");
    return this.body ? this.all("region", this.body.region.keys()) : this.place.children.map((p) => p.item());
  }
  get parents() {
    if (this.kind === "part") return this.place.parent ? [this.place.parent.item()] : [];
    return this.kind === "region" ? [this.place.item()] : this.linked("up");
  }
  /** A few words to stand beside the name. */
  get summary() {
    const { row, body, place } = this;
    switch (this.kind) {
      case "part": {
        const copies = place.definition?.places.length;
        return body ? body.type + (copies > 1 ? ` ×${copies}` : "") : counted(place.children.length, "part");
      }
      case "region": return row.solid ? "solid" : this.index ? "void" : "infinite void";
      case "shell": return counted(row.faces.length, "face");
      case "face": return row.surface + (row.corners.length ? "" : ", not meshed");
      case "loop": return row.kind ?? "";
      case "fin": return `${place.item("edge", row.edge).name} ${row.sense}`;
      case "edge": return row.curve;
      default: return spaced(row.kind);
    }
  }
  all(kind, indices) {
    return Array.from(indices, (index) => this.place.item(kind, index));
  }
  linked(way) {
    return linksOf(this.body, this.kind, this.index)[way].map((link) => this.place.item(...link));
  }
}

class Scene {
  constructor({ root, definitions, numbers }, index) {
    Object.assign(this, { definitions, index });
    definitions.forEach((definition, id) => {
      Object.assign(definition, { id, places: [] });
      definition.labelled = new Map(definition.labels.map(([kind, i, label]) => [kind + i, label]));
      definition.colour ??= definition.labels.find(([kind, , label]) => kind === "container" && label.colour)?.[2].colour;
      definition.holdsBody = definition.body !== undefined || definition.children.some((use) => definitions[use.definition].holdsBody);
    });
    this.root = new Place(this, root);
    this.leaves = this.root.leaves(numbers?.length ?? 100000);
    this.leaves.forEach((place, i) => {
      Object.assign(place, { leaf: i, numbers: numbers?.[i] });
      place.definition.places.push(place);
    });
  }

  /** An entity by a name such as "Face7" or "fin 3", looked for first at `near`; or else a part. */
  find(text, near) {
    const [, word, gap, digits] = /^([a-z]+)( ?)(\d+)$/i.exec(text) ?? [];
    const kind = word?.toLowerCase();
    if (KINDS.includes(kind)) {
      const place = near?.body ? near : this.leaves[0];
      const isNamed = !gap && ["face", "edge", "vertex"].includes(kind);
      if (!isNamed) return place?.body[kind][+digits] && place.item(kind, +digits);
      for (const leaf of place ? [place, ...this.leaves] : []) {
        const index = leaf.body[kind].findIndex((_, i) => leaf.number(kind, i) === +digits);
        if (index >= 0 && +digits) return leaf.item(kind, index);
      }
    }
    const matches = (place) => place.name.toLowerCase().includes(text.toLowerCase());
    return this.leaves.find((leaf) => leaf.lineage.some(matches))?.lineage.findLast(matches).item();
  }
}

const scenes = DATA.scenes.map((scene, i) => new Scene(scene, i));
