// Ties the report's controls to its two 3D views.

const byId = (id) => document.getElementById(id);
const chosenText = (select) => select.selectedOptions[0].textContent;

const TAKES_COMMAS = document.documentElement.lang === "tr";
const written = (number) => (TAKES_COMMAS ? String(number).replaceAll(".", ",") : String(number));
const RAMP = ["#7591d8", "#45b0e3", "#45cfae", "#a6d854", "#f9cf3a", "#ef7d22"];
const OVER_THE_LIMIT = new THREE.Color("#c4001d");
const SHADES = several(256, (i) => {
  const at = (i / 255.01) * (RAMP.length - 1);
  return new THREE.Color(RAMP[Math.floor(at)]).lerp(new THREE.Color(RAMP[Math.floor(at) + 1]), at % 1);
});

const largest = (values) => values.reduce((most, value) => Math.max(most, value), 0);

function roundUp(value) {
  const decade = 10 ** Math.floor(Math.log10(Math.max(value, 1e-3)));
  return decade * [1, 1.5, 2, 2.5, 3, 4, 5, 7.5, 10].find((step) => step * decade >= value);
}

class Results {
  constructor(stage) {
    this.stage = stage;
    this.hull = stage.hull;
    this.marker = new THREE.Mesh(
      new THREE.RingBufferGeometry(0.85, 1, 48),
      new THREE.MeshBasicMaterial({ color: 0xc4001d, depthTest: false, transparent: true }),
    );
    this.marker.scale.setScalar(stage.size / 110);
    this.marker.quaternion.copy(stage.camera.quaternion);
    stage.controls.addEventListener("change", () => this.marker.quaternion.copy(stage.camera.quaternion));
    stage.world.add(this.marker);

    for (const { name, number } of this.hull.cases) byId("case").add(new Option(name, number));
    this.boxes = stage.meshes.map((mesh) => this.addChip(mesh));
    for (const id of ["case", "field", "cut-axis", "cut", "warp"]) byId(id).addEventListener("input", () => this.show());
    byId("reset").addEventListener("click", () => this.reset());
    stage.canvas.addEventListener("pointerdown", (event) => (this.pressed = event));
    stage.canvas.addEventListener("click", (event) => this.probe(event));
    for (const row of document.querySelectorAll(".spot")) {
      row.addEventListener("click", () => this.jumpTo(row));
      row.addEventListener("keydown", (event) => event.key === "Enter" && this.jumpTo(row));
    }
    this.reset();
  }

  addChip(mesh) {
    const { name, colour } = this.hull.scene.members[mesh.part.member];
    const box = Object.assign(document.createElement("input"), { type: "checkbox" });
    const chip = byId("members").appendChild(document.createElement("label"));
    chip.append(box, name);
    chip.style.borderRightColor = colour;
    box.addEventListener("input", () => this.show());
    return box;
  }

  /** With a member, all the others become glass. */
  singleOut(member) {
    for (const { part, material } of this.stage.meshes) {
      const isGlass = member !== undefined && part.member !== member;
      Object.assign(material, { transparent: isGlass, opacity: isGlass ? 0.07 : 1, depthWrite: !isGlass });
    }
    for (const box of this.boxes) box.checked = true;
    byId("field").value = "utilisation";
    byId("cut-axis").value = "";
    byId("warp").value = 0;
  }

  reset() {
    this.singleOut();
    byId("case").value = -1;
    byId("cut-axis").value = 1;
    byId("cut").value = 101;
    this.stage.lookAtAll();
    this.show();
  }

  show() {
    const loadCase = this.hull.cases.find(({ number }) => number === Number(byId("case").value));
    const field = byId("field").value;
    this.stage.meshes.forEach((mesh, i) => (mesh.visible = this.boxes[i].checked));
    this.cut(byId("cut-axis").value, byId("cut").value / byId("cut").max);
    this.deflect(loadCase);
    this.values = field === "member" ? null : this.hull.field(field, loadCase);
    this.colour(field);
    this.marker.visible = false;
    const { arrows } = loadCase ?? this.hull.worst;
    this.stage.showArrows(arrows);
    byId("readout").textContent = arrows.map(({ gear, force }) => `➚ ${gear} ${Math.hypot(...force).toFixed(0)} kN`).join(" · ");
    this.stage.drawSoon();
  }

  cut(axis, fraction) {
    const { min, max } = this.hull.box;
    const normal = new THREE.Vector3().setComponent(Number(axis), axis === "1" ? 1 : -1);
    const plane = new THREE.Plane().setFromNormalAndCoplanarPoint(normal, min.clone().lerp(max, fraction));
    this.stage.cut(axis === "" ? [] : [plane]);
    byId("cut").disabled = axis === "";
  }

  /** At the slider's end, the largest deflection is drawn as a thirtieth of the hull. */
  deflect(loadCase) {
    byId("warp").disabled = !loadCase;
    const farthest = loadCase ? largest(this.hull.field("deflection", loadCase)) / 1000 : 0;
    const factor = farthest > 0 ? Math.round(((byId("warp").value / 100) * this.stage.size) / 30 / farthest) : 0;
    byId("warp-factor").textContent = factor > 0 ? `× ${factor}` : "";
    this.stage.deflect(loadCase?.moved, factor);
  }

  colour(field) {
    byId("legend").hidden = !this.values;
    if (!this.values) return this.stage.paint();
    const top = field === "utilisation" ? 1 : roundUp(largest(this.values));
    const shade = (value) => (value > 1.001 * top ? OVER_THE_LIMIT : SHADES[Math.round((255 * value) / top)]);
    this.stage.paint((cell) => shade(this.values[cell]));
    byId("legend-title").textContent = `${chosenText(byId("field"))} · ${chosenText(byId("case"))}`;
    byId("legend-bar").style.background = `linear-gradient(to right, ${RAMP})`;
    const tick = (i) => Object.assign(document.createElement("span"), { textContent: written(Number(((top * i) / 5).toPrecision(3))) });
    byId("legend-ticks").replaceChildren(...several(6, tick));
  }

  mark(point, words) {
    const place = point.toArray().map((value) => written(value.toFixed(2)));
    byId("readout").textContent = `${words.join(" · ")} · x, y, z = ${place.join(TAKES_COMMAS ? "; " : ", ")}`;
    this.marker.position.copy(point);
    this.marker.visible = true;
    this.stage.drawSoon();
  }

  probe(event) {
    const wasDragged = Math.hypot(event.clientX - this.pressed?.clientX, event.clientY - this.pressed?.clientY) > 4;
    const found = !wasDragged && this.stage.pick(event);
    if (!found) return;
    const { member, size } = this.hull.kinds[found.cell];
    const words = [`${this.hull.scene.members[member].name} ${written(size)}`];
    if (this.values) words.push(`${chosenText(byId("field"))}: ${written(Number(this.values[found.cell].toFixed(2)))}`);
    this.mark(found.point, words);
  }

  jumpTo(row) {
    const point = new THREE.Vector3(...row.dataset.at.split(" ").map(Number));
    this.singleOut(Number(row.dataset.member));
    byId("case").value = row.dataset.case;
    if (byId("case").selectedIndex < 0) byId("case").value = -1;
    this.show();
    this.stage.look(point, new THREE.Vector3(0.8, -1, 0.6), 0.5 * this.stage.size);
    this.mark(point, [0, 6, 8].map((column) => row.cells[column].textContent));
    byId("model").scrollIntoView();
  }
}

/** The slider has a hundred steps for each stage, which goes up from aft forward. */
class Erection {
  constructor(stage) {
    this.stage = stage;
    this.steps = [...byId("stage-names").children];
    stage.paint();
    byId("erection").addEventListener("input", () => this.show());
    this.steps.forEach((step, i) =>
      step.addEventListener("click", () => {
        byId("erection").value = 100 * (i + 1);
        this.show();
      }),
    );
    addEventListener("beforeprint", () => this.drawEveryStage());
    this.show();
  }

  show() {
    this.erect(byId("erection").value / 100);
    this.stage.drawSoon();
  }

  erect(progress) {
    const { box, scene } = this.stage.hull;
    for (const { part, geometry } of this.stage.meshes) {
      const own = this.steps.findIndex((step) => step.dataset.members.split(" ").includes(scene.members[part.member].key));
      const reach = THREE.Math.lerp(box.min.x - 1e-3, box.max.x + 1e-3, progress - own);
      geometry.setDrawRange(0, part.cellStarts.find(([x]) => x > reach)?.[1] ?? Infinity);
    }
    this.steps.forEach((step, i) => step.classList.toggle("begun", progress > i));
  }

  drawEveryStage() {
    const { width, height } = this.stage.canvas;
    this.steps.forEach((step, i) => {
      const picture = step.querySelector("canvas") ?? step.appendChild(document.createElement("canvas"));
      Object.assign(picture, { width: 900, height: (900 * height) / width });
      this.erect(i + 1);
      this.stage.draw();
      picture.getContext("2d").drawImage(this.stage.canvas, 0, 0, picture.width, picture.height);
    });
    this.show();
  }
}

async function start() {
  const hull = "DecompressionStream" in window && (await Hull.read(JSON.parse(byId("scene").textContent)));
  const [view, yard] = ["view", "yard"].map((id) => hull && Stage.on(byId(id), hull));
  if (view && yard) {
    document.body.classList.add("turns");
    return [new Results(view), new Erection(yard)];
  }
  for (const notice of document.querySelectorAll(".no-3d")) notice.hidden = false;
}

start();
