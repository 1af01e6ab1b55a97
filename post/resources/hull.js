// The hull's mesh and results, unpacked from what post/report/scene.cpp wrote.
"use strict";

/** Returns a function that reads the next `count` numbers, each times `unit`. */
async function unpack(text) {
  const deflated = Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  const stream = new Blob([deflated]).stream().pipeThrough(new DecompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  let at = 0;
  return (count, unit = 1) => {
    const values = new Float32Array(count);
    for (let i = 0, whole = 0; i < count; ++i) {
      let zigzag = 0;
      for (let weight = 1, more = true; more; weight *= 128) {
        more = bytes[at] >= 128;
        zigzag += (bytes[at++] % 128) * weight;
      }
      whole += zigzag % 2 ? -(zigzag + 1) / 2 : zigzag / 2;
      values[i] = whole * unit;
    }
    return values;
  };
}

const several = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** One member's triangles. Each vertex is a node and an offset, and belongs to one cell. */
class Part {
  constructor(member) {
    Object.assign(this, { member, nodes: [], offsets: [], cells: [], triangles: [], cellStarts: [] });
  }

  addVertex(cell, node, offset) {
    this.offsets.push(offset.x, offset.y, offset.z);
    this.cells.push(cell);
    return this.nodes.push(node) - 1;
  }

  addPolygon(vertices) {
    for (let i = 2; i < vertices.length; ++i) this.triangles.push(vertices[0], vertices[i - 1], vertices[i]);
  }
}

class Hull {
  static async read(scene) {
    const hull = new Hull(scene, await unpack(scene.geometry));
    hull.cases = await Promise.all(scene.cases.map(async (given) => hull.readCase(given, await unpack(given.data), 3)));
    hull.worst = hull.readCase(scene.worst, await unpack(scene.worst.data), 1);
    return hull;
  }

  constructor(scene, next) {
    this.scene = scene;
    this.cellCount = scene.shells + scene.beams;
    this.xyz = several(3, () => next(scene.nodes, 1 / scene.steps.length));
    this.corners = several(4, () => next(scene.shells));
    this.ends = several(2, () => next(scene.beams));
    this.webs = several(3, () => next(scene.beams, 1 / scene.steps.direction));
    this.kinds = Array.from(next(this.cellCount), (kind) => scene.kinds[kind]);
    this.box = new THREE.Box3().setFromPoints(several(scene.nodes, (node) => this.point(node)));

    // From aft forward, so that the first part of a member's triangles is the part that is built.
    const parts = new Map();
    const x = several(this.cellCount, (cell) => this.xyz[0][this.nodesOf(cell)[0]]);
    for (const cell of several(this.cellCount, (i) => i).sort((a, b) => x[a] - x[b])) {
      const member = this.kinds[cell].member;
      if (!parts.has(member)) parts.set(member, new Part(member));
      const part = parts.get(member);
      part.cellStarts.push([x[cell], part.triangles.length]);
      if (cell < scene.shells) {
        part.addPolygon(this.nodesOf(cell).map((node) => part.addVertex(cell, node, new THREE.Vector3())));
      } else {
        this.addSolidProfile(part, cell);
      }
    }
    this.parts = [...parts.values()].sort((a, b) => a.member - b.member);
  }

  point(node) {
    return new THREE.Vector3(...this.xyz.map((axis) => axis[node]));
  }

  nodesOf(cell) {
    if (cell >= this.scene.shells) return this.ends.map((end) => end[cell - this.scene.shells]);
    return this.corners.map((corner) => corner[cell]).filter((node) => node >= 0);
  }

  addSolidProfile(part, cell) {
    const nodes = this.nodesOf(cell);
    const web = new THREE.Vector3(...this.webs.map((axis) => axis[cell - this.scene.shells]));
    const side = this.point(nodes[1]).sub(this.point(nodes[0])).cross(web).normalize();
    for (const piece of this.kinds[cell].pieces) {
      const offsets = piece.map(([along, across]) => web.clone().multiplyScalar(along).addScaledVector(side, across));
      const [start, end] = nodes.map((node) => offsets.map((offset) => part.addVertex(cell, node, offset)));
      part.addPolygon(start);
      part.addPolygon(end);
      start.forEach((_, i) => part.addPolygon([start[i], start.at(i - 1), end.at(i - 1), end[i]]));
    }
  }

  /** The worst of all cases has one number for each node's motion, and a case has three. */
  readCase(given, next, components) {
    const moved = several(components, () => next(this.scene.nodes, given.step));
    return {
      ...given,
      moved,
      utilisation: next(this.cellCount, 1 / this.scene.steps.utilisation),
      vonMises: next(this.cellCount),
      membrane: next(this.cellCount),
    };
  }

  /** A value for each cell. Without a case, it is the largest of all cases. */
  field(name, loadCase = this.worst) {
    if (name === "thickness") return Float32Array.from(this.kinds, (kind) => kind.thickness);
    if (name === "deflection" && !loadCase.deflection) {
      const distance = loadCase.moved[0].map((_, node) => 1000 * Math.hypot(...loadCase.moved.map((axis) => axis[node])));
      loadCase.deflection = loadCase.vonMises.map((_, cell) => Math.max(...this.nodesOf(cell).map((node) => distance[node])));
    }
    return loadCase[name];
  }
}
