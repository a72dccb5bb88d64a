// The 3D view. Its panes share one camera, and it draws only when something has changed.

class Stage {
  constructor() {
    this.canvas = byId("canvas");
    this.camera = new THREE.OrthographicCamera();
    this.camera.up.set(0, 0, 1);
    this.batches = scenes.map(batchesOf);
    this.highlights = [];
    this.partBatches = [];
    try {
      this.renderer = new THREE.WebGLRenderer({ canvas: this.canvas, antialias: true, alpha: true });
    } catch {
      DATA.warnings.push("this browser has no WebGL, so there is no 3D view");
      return;
    }
    this.controls = new THREE.OrbitControls(this.camera, this.canvas);
    Object.assign(this.controls, { enableKeys: false, screenSpacePanning: true });
    this.controls.addEventListener("change", () => this.redraw());
    this.controls.addEventListener("end", () => this.noteView());
    this.canvas.addEventListener("pointerdown", (event) => (this.pressed = event));
    this.canvas.addEventListener("pointerup", (event) => {
      const still = this.pressed && Math.hypot(event.x - this.pressed.x, event.y - this.pressed.y) < 4;
      if (still && event.button === 0) select(this.pick(event.offsetX, event.offsetY));
    });
    this.canvas.addEventListener("dblclick", () => this.focus(state.selected));
    new ResizeObserver(() => this.redraw()).observe(this.canvas);
  }

  /** Gives each placed body its `drawn` matrix, into a frame where the model fills the unit ball. */
  arrange() {
    const leaves = scenes.flatMap((scene) => scene.leaves).filter((leaf) => !leaf.body.box.isEmpty());
    const boxOf = (leaf) => leaf.body.box.clone().applyMatrix4(leaf.drawn);
    const whole = () => leaves.reduce((box, leaf) => box.union(boxOf(leaf)), new THREE.Box3());
    const shift = (by) => new THREE.Matrix4().makeTranslation(by.x, by.y, by.z);
    for (const leaf of leaves) leaf.drawn = leaf.matrix.clone().multiply(shift(vector(...leaf.body.origin)));
    const middle = whole().getCenter(vector());
    for (const leaf of state.explode ? leaves : []) {
      leaf.drawn.premultiply(shift(boxOf(leaf).getCenter(vector()).sub(middle).multiplyScalar(1.5 * state.explode)));
    }
    const box = whole();
    const scale = 2 / (box.getSize(vector()).length() || 1);
    this.frame = new THREE.Matrix4().makeScale(scale, scale, scale).multiply(shift(box.getCenter(vector()).negate()));
    for (const leaf of leaves) leaf.drawn.premultiply(this.frame);
  }

  /** Returns the colours that it used. */
  paint() {
    const used = new Set();
    for (const batch of this.batches.flat()) {
      batch.paint(({ kind, index }) => {
        const style = styleOf(batch.places[0], kind, index);
        used.add(style[0]);
        return style;
      });
    }
    return used;
  }

  /** Follows the selection, and which parts are shown. */
  refresh() {
    const item = state.selected;
    const chosen = new Set(item?.place.leaves());
    const isShown = (place) => isBuilt(place) && (!state.isolate || place.scene !== item?.place.scene || chosen.has(place));
    for (const batch of this.batches.flat()) batch.arrange(isShown);
    for (const { batch } of this.highlights) batch.dispose();
    const entities = item && item.kind !== "part" ? [item, ...counterparts(item)] : [];
    this.highlights = entities.slice(0, 200).map((entity) => new Highlight(entity));
    for (const { batch } of this.highlights) batch.arrange();
    const isPart = item?.kind === "part" && item.place.parent && !state.isolate;
    this.partBatches = (isPart ? this.batches[item.place.scene.index] : [])
      .filter((batch) => batch.places.some((place) => chosen.has(place)))
      .map((batch) => (batch.twin ??= new Batch(batch.sketch, batch.places).paint(() => [ACCENT, 1.2])))
      .map((twin) => twin.arrange((place) => chosen.has(place)));
    this.preview(null);
  }

  preview(item) {
    const wanted = item && item.kind !== "part" && item !== state.selected;
    this.hovered?.batch.dispose();
    this.hovered = wanted ? new Highlight(item) : null;
    this.hovered?.batch.arrange();
    this.redraw();
  }

  look([azimuth, elevation, zoom], target = vector()) {
    const [a, e] = [azimuth, elevation].map((degrees) => (degrees * Math.PI) / 180);
    this.camera.position.set(Math.cos(e) * Math.cos(a), Math.cos(e) * Math.sin(a), Math.sin(e)).multiplyScalar(4).add(target);
    this.camera.zoom = zoom;
    this.controls?.target.copy(target);
    this.controls?.update();
    this.redraw();
  }

  noteView() {
    const { x, y, z } = this.camera.position.clone().sub(this.controls.target).normalize();
    const degrees = [Math.atan2(y, x), Math.asin(z)].map((angle) => Math.round((angle * 180) / Math.PI));
    state.view = [...degrees, +this.camera.zoom.toPrecision(3)];
    clearTimeout(this.noting); // browsers limit how often the address may change
    this.noting = setTimeout(writeFragment, 200);
  }

  /** Centres an item, or the whole model, and fills the view with it. */
  focus(item) {
    const box = new THREE.Box3();
    for (const place of item?.place.leaves().filter((leaf) => leaf.drawn) ?? []) {
      const own = item.row?.points?.length ? new THREE.Box3().setFromArray(item.row.points) : place.body.box.clone();
      box.union(own.applyMatrix4(place.drawn));
    }
    state.view = [state.view[0], state.view[1], Math.max(1, 1.4 / (box.getSize(vector()).length() || 2))];
    this.look(state.view, box.getCenter(vector()));
  }

  redraw() {
    if (this.renderer) this.pending ??= requestAnimationFrame(() => this.draw());
  }

  /** Fits the camera to a pane, and returns the pane's size. */
  fit() {
    const width = Math.max(1, Math.floor(this.canvas.clientWidth / currentPanes().length));
    const height = Math.max(1, this.canvas.clientHeight);
    const unit = 1.04 / Math.min(width, height);
    Object.assign(this.camera, { left: -unit * width, right: unit * width, top: unit * height, bottom: -unit * height, near: -4, far: 12 });
    this.camera.updateProjectionMatrix();
    this.camera.updateMatrixWorld();
    sharedUniforms.pixel.value = (2 * unit) / this.camera.zoom;
    return { width, height };
  }

  render(meshes) {
    const scene = new THREE.Scene();
    for (const mesh of meshes) scene.add(mesh);
    this.renderer.render(scene, this.camera);
    scene.dispose?.();
  }

  meshesOf({ scene, ghost }, marks) {
    const all = (batches, materials, layer) => batches.flatMap((batch) => batch.meshes(materials, layer));
    const own = marks.filter((mark) => mark.item.place.scene === scene);
    const inSpace = own.some((mark) => ["region", "shell"].includes(mark.item.kind));
    const batches = own.map((mark) => mark.batch);
    return [
      ...all(this.batches[scene.index], inSpace ? LOOKS.ghost : state.xray ? LOOKS.xray : LOOKS.solid),
      ...all(this.batches[ghost?.index] ?? [], LOOKS.ghost),
      ...all(this.partBatches.filter((batch) => batch.places[0].scene === scene), LOOKS.part, 1),
      ...(inSpace ? all(batches, LOOKS.space, 1) : [...all(batches, LOOKS.hidden, 1), ...all(batches, LOOKS.marked, 2)]),
    ];
  }

  draw() {
    const { renderer, canvas } = this;
    const { width, height } = this.fit();
    const marks = this.hovered ? [this.hovered] : this.highlights;
    this.pending = null;
    const size = `${canvas.clientWidth} ${height} ${devicePixelRatio}`;
    if (size !== this.size) renderer.setDrawingBufferSize(canvas.clientWidth, height, devicePixelRatio);
    this.size = size;
    renderer.setScissorTest(true);
    currentPanes().forEach((pane, i) => {
      renderer.setViewport(i * width, 0, width, height);
      renderer.setScissor(i * width, 0, width, height);
      this.render(this.meshesOf(pane, marks));
    });
    this.drawTags(marks[0] ?? {});
    this.drawAxes();
  }

  drawAxes() {
    fill(byId("axes"), svg("svg", { width: 68, height: 68, viewBox: "-34 -34 68 68" }, ["#c2343d", "#0b8a5c", "#1d5fd1"].map((colour, i) => {
      const { x, y } = vector().setComponent(i, 1).transformDirection(this.camera.matrixWorldInverse);
      return [
        svg("line", { x2: 20 * x, y2: -20 * y, stroke: colour, "stroke-width": 1.5 }),
        svg("text", { x: 27 * x, y: -27 * y, style: `fill:${colour}` }, "xyz"[i]),
      ];
    })));
  }

  /** Tags would hide what is small on the screen, so they wait until it is zoomed in on. */
  drawTags({ item, tags, size }) {
    const pixels = item?.place.drawn ? (size * item.place.drawn.getMaxScaleOnAxis()) / sharedUniforms.pixel.value : 0;
    fill(byId("tags"), (pixels > 110 ? tags : []).map(({ point, text, colour }) => {
      const [x, y] = this.project(point.clone().applyMatrix4(item.place.drawn), shownScenes().indexOf(item.place.scene));
      return html("span", { style: `left:${x}px;top:${y}px;background:${colour}` }, text);
    }));
  }

  /** Where a point of the drawn frame falls on the canvas. */
  project(point, pane) {
    const { width, height } = this.fit();
    const { x, y } = point.clone().project(this.camera);
    return [(pane + (x + 1) / 2) * width, ((1 - y) / 2) * height];
  }

  /** Draws numbers in place of colours at one pixel, and reads them back. */
  pick(x, y) {
    const { width, height } = this.fit();
    const scene = shownScenes()[Math.floor(x / width)];
    if (!scene) return null;
    const [column, row] = [Math.floor(x % width), height - 1 - Math.floor(y)];
    const target = (this.target ??= new THREE.WebGLRenderTarget(1, 1));
    target.setSize(width, height);
    target.scissor.set(column, row, 1, 1);
    target.scissorTest = true;
    this.renderer.setRenderTarget(target);
    const read = (mode, batches) => {
      const bytes = new Uint8Array(4);
      sharedUniforms.pick.value = mode;
      this.render(batches.flatMap((batch) => batch.meshes(LOOKS.solid)));
      this.renderer.readRenderTargetPixels(target, column, row, 1, 1, bytes);
      return (bytes[0] << 16) + (bytes[1] << 8) + bytes[2] - 1;
    };
    const batches = this.batches[scene.index];
    const place = scene.leaves[read(PICK.place, batches)];
    const code = place ? read(PICK.entity, batches.filter((batch) => batch.sketch.body === place.body)) : -1;
    sharedUniforms.pick.value = PICK.none;
    this.renderer.setRenderTarget(null);
    return code < 0 ? null : place.item(PICKED_KINDS[code % 3], Math.floor(code / 3));
  }
}
