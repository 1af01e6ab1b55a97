// The hull on one canvas, with a camera that the reader can turn.

class Stage {
  constructor(canvas, context, hull) {
    this.hull = hull;
    this.canvas = canvas;
    this.camera = new THREE.PerspectiveCamera(22, canvas.width / canvas.height);
    this.camera.up.set(0, 0, 1);
    this.renderer = new THREE.WebGLRenderer({ canvas, context });
    this.renderer.setDrawingBufferSize(canvas.width, canvas.height, Math.min(2, Math.max(1.5, devicePixelRatio)));
    this.renderer.setClearColor(0xffffff);
    this.renderer.localClippingEnabled = true;
    this.cuts = [];

    const lamp = new THREE.DirectionalLight(0xffffff, 0.5);
    lamp.position.set(0.35, 0.7, 1);
    this.camera.add(lamp, lamp.target);
    this.world = new THREE.Scene().add(this.camera, new THREE.AmbientLight(0xffffff, 0.6));
    this.meshes = hull.parts.map((part) => this.meshOf(part));
    this.world.add(...this.meshes);
    this.deflect(null, 0);

    this.controls = new THREE.OrbitControls(this.camera, canvas);
    this.controls.screenSpacePanning = true;
    this.controls.addEventListener("change", () => this.drawSoon());
    this.lookAtAll();
  }

  /** Null if the browser has no WebGL. The picture is kept after it is shown, for printing. */
  static on(canvas, hull) {
    const context = canvas.getContext("webgl", { antialias: true, preserveDrawingBuffer: true });
    return context && new Stage(canvas, context, hull);
  }

  get size() {
    return this.hull.box.getSize(new THREE.Vector3()).length();
  }

  meshOf(part) {
    const geometry = new THREE.BufferGeometry();
    geometry.setIndex(part.triangles);
    for (const name of ["position", "color"])
      geometry.setAttribute(name, new THREE.BufferAttribute(new Float32Array(3 * part.nodes.length), 3));
    const paint = { vertexColors: THREE.VertexColors, flatShading: true, side: THREE.DoubleSide, specular: 0 };
    return Object.assign(new THREE.Mesh(geometry, new THREE.MeshPhongMaterial(paint)), { part });
  }

  deflect(moved, factor) {
    for (const { part, geometry } of this.meshes) {
      const position = geometry.attributes.position;
      part.nodes.forEach((node, vertex) => {
        for (let axis = 0, i = 3 * vertex; axis < 3; ++axis, ++i)
          position.array[i] = this.hull.xyz[axis][node] + part.offsets[i] + (moved ? factor * moved[axis][node] : 0);
      });
      position.needsUpdate = true;
      geometry.computeBoundingSphere();
    }
  }

  /** It cuts the hull, and leaves the arrows whole. */
  cut(planes) {
    this.cuts = planes;
    for (const { material } of this.meshes) material.clippingPlanes = planes;
  }

  /** Without `colourOfCell`, each member has its own colour. */
  paint(colourOfCell) {
    for (const { part, geometry } of this.meshes) {
      const own = new THREE.Color(this.hull.scene.members[part.member].colour);
      const colours = geometry.attributes.color;
      part.cells.forEach((cell, vertex) => (colourOfCell ? colourOfCell(cell) : own).toArray(colours.array, 3 * vertex));
      colours.needsUpdate = true;
    }
  }

  /** One for each line that pulls, from its block. The greatest force is an eighth of the hull long. */
  showArrows(arrows) {
    this.world.remove(this.arrows);
    this.world.add((this.arrows = new THREE.Group()));
    const paint = new THREE.MeshPhongMaterial({ color: 0xd6189c, specular: 0 });
    const greatest = Math.max(...arrows.map(({ force }) => Math.hypot(...force)));
    for (const { at, force } of arrows) {
      const length = (this.size / 8) * Math.max(0.5, Math.hypot(...force) / greatest);
      const [radius, head] = [this.size / 500, this.size / 40];
      const shaft = new THREE.CylinderBufferGeometry(radius, radius, length - head, 12).translate(0, (length - head) / 2, 0);
      const tip = new THREE.ConeBufferGeometry(3.5 * radius, head, 16).translate(0, length - head / 2, 0);
      const arrow = new THREE.Group().add(new THREE.Mesh(shaft, paint), new THREE.Mesh(tip, paint));
      arrow.position.set(...at);
      arrow.quaternion.setFromUnitVectors(new THREE.Vector3(0, 1, 0), new THREE.Vector3(...force).normalize());
      this.arrows.add(arrow);
    }
    this.canvas.dataset.arrows = arrows.length;
  }

  look(target, direction, distance) {
    this.camera.near = this.size / 100;
    this.camera.far = this.size * 20;
    this.camera.updateProjectionMatrix();
    this.controls.target.copy(target);
    this.camera.position.copy(target).addScaledVector(direction.normalize(), distance);
    this.controls.update();
  }

  lookAtAll() {
    this.look(this.hull.box.getCenter(new THREE.Vector3()), new THREE.Vector3(0.5, -1, 0.5), 1.45 * this.size);
  }

  /** What is seen under the pointer: its cell and its point. */
  pick(event) {
    const page = this.canvas.getBoundingClientRect();
    const ray = new THREE.Raycaster();
    ray.setFromCamera(
      { x: (2 * (event.clientX - page.left)) / page.width - 1, y: 1 - (2 * (event.clientY - page.top)) / page.height },
      this.camera,
    );
    const solid = this.meshes.filter((mesh) => mesh.visible && !mesh.material.transparent);
    const isLeft = (hit) => this.cuts.every((plane) => plane.distanceToPoint(hit.point) >= 0);
    const hit = ray.intersectObjects(solid).find(isLeft);
    return hit && { cell: hit.object.part.cells[hit.face.a], point: hit.point };
  }

  draw() {
    this.waiting = false;
    this.renderer.render(this.world, this.camera);
    this.canvas.dataset.drawn = Number(this.canvas.dataset.drawn ?? 0) + 1;
  }

  drawSoon() {
    if (!this.waiting) requestAnimationFrame(() => this.draw());
    this.waiting = true;
  }
}
