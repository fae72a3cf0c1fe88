// Draws and turns the solids of solid.py, in the book and in Jupyter. Every place and size comes from Python.
//
// A solid is the element <jl-solid>. Its canvas is in its shadow tree, which no redraw of the panels touches, and its
// child is the still. One WebGL context, made when the first solid comes into sight, paints for all of them.
(() => {
  "use strict";
  if (customElements.get("jl-solid")) return;

  /**
   * @typedef {number[]} Vector
   * @typedef {[points: Vector[], diameter: number, tone: string, pale: boolean]} Rod
   * @typedef {[points: Vector[], edges: Vector[][], tone: string]} Face
   * @typedef {{name: string, view: Vector, centre: Vector, reach: Vector, opacity: number, rods: Rod[], faces: Face[],
   *   marks: Face[], labels: [Vector, string, string][]}} Scene
   * @typedef {{home: Vector, round: number, up: number, zoom: number}} Turn
   * @typedef {{vertices: Float32Array, indices: Uint32Array, ends: number[]}} Mesh
   * @typedef {(tone: string) => Vector} Palette
   */

  const FLOATS = 10; // of a vertex: place, normal, colour, and the ribs so far along a rod
  const SMOOTH = -0.25; // in place of the ribs, on a face
  const ZOOMS = [0.6, 8];
  const [SLOW_FRAME, REST] = [30, 200]; // ms
  const GLIDE = 700; // ms, to a view that Python asks for

  /** @type {(a: Vector, b: Vector, times?: number) => Vector} */
  const plus = (a, b, times = 1) => [a[0] + times * b[0], a[1] + times * b[1], a[2] + times * b[2]];
  /** @type {(a: Vector, b: Vector) => number} */
  const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  /** @type {(a: Vector, b: Vector) => Vector} */
  const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
  /** @type {(a: Vector) => Vector} */
  const unit = (a) => plus([0, 0, 0], a, 1 / (Math.hypot(...a) || 1));
  /** @type {(a: Vector, b: Vector, share: number) => Vector} */
  const mix = (a, b, share) => plus(a, plus(b, a, -1), share);
  /** @type {(value: number, low: number, high: number) => number} */
  const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

  /** Right, up and toward the eye. @param {Turn} turn */
  function axes(turn) {
    const [round, up] = [turn.round, turn.up].map((degrees) => (degrees * Math.PI) / 180);
    const [s, c, t, d] = [Math.sin(round), Math.cos(round), Math.sin(up), Math.cos(up)];
    return [[c, 0, -s], [-s * t, d, -c * t], [s * d, t, c * d]];
  }

  /**
   * Triangles for the rods and marks, then for the faces, then lines for the edges; `ends` parts the three.
   * @param {Scene} scene @param {Palette} colour @returns {Mesh}
   */
  function meshOf(scene, colour) {
    const [vertices, indices] = /** @type {number[][]} */ ([[], []]);
    /** @type {(place: Vector, normal: Vector, paint: Vector, ribs: number) => number} */
    const vertex = (place, normal, paint, ribs) => vertices.push(...place, ...normal, ...paint, ribs) / FLOATS - 1;
    /** @type {(points: Vector[], paint: Vector) => void} */
    const polygon = (points, paint) => {
      const normal = unit(cross(plus(points[1], points[0], -1), plus(points[2], points[0], -1)));
      const [first, ...rest] = points.map((point) => vertex(point, normal, paint, SMOOTH));
      for (let i = 1; i < rest.length; i++) indices.push(first, rest[i - 1], rest[i]);
    };
    for (const [points, diameter, tone, pale] of scene.rods) {
      const paint = mix(colour(tone), colour("paper"), pale ? 0.5 : 0.08);
      const sides = diameter > scene.reach[1] / 50 ? 10 : 5;
      let [side, ribs] = [[0.36, 0.48, 0.8], 0];
      const rings = points.map((point, i) => {
        const [before, after] = [plus(point, points[i - 1] ?? point, -1), plus(points[i + 1] ?? point, point, -1)];
        const along = unit(plus(unit(before), unit(after)));
        side = unit(plus(side, along, -dot(side, along)));
        ribs += Math.hypot(...before) / (0.7 * diameter);
        const [other, ring] = [cross(along, side), /** @type {Vector[]} */ ([])];
        for (let k = 0; k < sides; k++) {
          const angle = (2 * Math.PI * k) / sides;
          const normal = plus(plus([0, 0, 0], side, Math.cos(angle)), other, Math.sin(angle));
          ring.push(plus(point, normal, diameter / 2));
          const here = vertex(ring[k], normal, paint, ribs);
          const next = here - k + ((k + 1) % sides);
          if (i) indices.push(here - sides, next - sides, next, here - sides, next, here);
        }
        return ring;
      });
      polygon(rings[0].toReversed(), paint);
      polygon(rings[rings.length - 1], paint);
    }
    for (const [points, , tone] of scene.marks) polygon(points, colour(tone));
    const ends = [indices.length];
    for (const [points, , tone] of scene.faces) polygon(points, mix(colour(tone), colour("faint"), 0.65));
    ends.push(indices.length);
    for (const [, edges] of scene.faces) {
      for (const point of edges.flat()) indices.push(vertex(point, [0, 0, 0], colour("muted"), SMOOTH));
    }
    return { vertices: new Float32Array(vertices), indices: new Uint32Array(indices), ends: [...ends, indices.length] };
  }

  // A rod darkens toward its rim and pales with distance, so that the eye can tell which of two is in front.
  const VERTEX_SHADER = `#version 300 es
    layout(location = 0) in vec3 place; layout(location = 1) in vec3 normal; layout(location = 2) in vec4 paint;
    uniform mat3 turn; uniform vec3 centre, scale, paper;
    out vec4 tint;
    void main() {
      gl_Position = vec4((place - centre) * turn * scale, 1);
      if (normal == vec3(0)) gl_Position.z -= 0.001; // an edge lies over its faces
      vec3 facing = normal * turn;
      float light = max(dot(facing, vec3(-0.35, 0.62, 0.7)), 0.0);
      vec3 rod = paint.rgb * (0.34 + 0.38 * facing.z + 0.55 * light) + 0.25 * pow(light, 6.0);
      vec3 plane = paint.rgb * (0.76 + 0.36 * light);
      tint = vec4(paint.a < 0.0 ? plane : mix(rod, paper, clamp(0.08 + 0.9 * gl_Position.z, 0.0, 0.4)), paint.a);
    }`;
  const FRAGMENT_SHADER = `#version 300 es
    precision highp float;
    in vec4 tint;
    uniform float opacity;
    out vec4 colour;
    void main() {
      float rib = (abs(fract(tint.a) - 0.5) - 0.25) * clamp(1.0 - 4.5 * fwidth(tint.a), 0.0, 1.0);
      colour = vec4(tint.rgb * (1.0 + 0.7 * rib), opacity);
    }`;

  /** @type {WebGL2RenderingContext | null | undefined} */
  let shared;

  /** The context, or null where there is no WebGL. One that the browser has taken back is made again. */
  function context() {
    if (shared === null || (shared && !shared.isContextLost())) return shared;
    const gl = (shared = document.createElement("canvas").getContext("webgl2", { alpha: false, antialias: false }));
    if (!gl) return null;
    const program = gl.createProgram();
    for (const [kind, source] of new Map([[+gl.VERTEX_SHADER, VERTEX_SHADER], [gl.FRAGMENT_SHADER, FRAGMENT_SHADER]])) {
      const shader = /** @type {WebGLShader} */ (gl.createShader(kind));
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS)) return (shared = null);
    gl.useProgram(program);
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    for (const [slot, size] of [3, 3, 4].entries()) {
      gl.enableVertexAttribArray(slot);
      gl.vertexAttribPointer(slot, size, gl.FLOAT, false, 4 * FLOATS, 12 * slot);
    }
    gl.enable(gl.DEPTH_TEST);
    gl.enable(gl.CULL_FACE);
    gl.enable(gl.POLYGON_OFFSET_FILL);
    gl.blendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA);
    return gl;
  }

  /** What each context's buffers hold. @type {WeakMap<WebGL2RenderingContext, Mesh>} */
  const loaded = new WeakMap();

  /**
   * @param {WebGL2RenderingContext} gl @param {Scene} scene @param {Mesh} mesh @param {Vector} paper
   * @param {{width: number, height: number, scale: number, axes: Vector[]}} camera its scale is in pixels to the mm
   */
  function paint(gl, scene, mesh, paper, { width, height, scale, axes }) {
    if (gl.canvas.width !== width || gl.canvas.height !== height) Object.assign(gl.canvas, { width, height });
    if (loaded.get(gl) !== mesh) {
      gl.bufferData(gl.ARRAY_BUFFER, mesh.vertices, gl.STATIC_DRAW);
      gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, mesh.indices, gl.STATIC_DRAW);
      loaded.set(gl, mesh);
    }
    const uniform = gl.getUniformLocation.bind(gl, gl.getParameter(gl.CURRENT_PROGRAM));
    gl.viewport(0, 0, width, height);
    gl.uniformMatrix3fv(uniform("turn"), false, axes.flat());
    gl.uniform3fv(uniform("centre"), scene.centre);
    gl.uniform3f(uniform("scale"), (2 * scale) / width, (2 * scale) / height, -0.6 / Math.hypot(...scene.reach));
    gl.uniform3fv(uniform("paper"), paper);
    gl.depthMask(true);
    gl.clearColor(paper[0], paper[1], paper[2], 1);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    for (const [part, opacity] of [1, scene.opacity, 0.8].entries()) {
      if (!opacity) continue;
      const start = mesh.ends[part - 1] ?? 0;
      if (opacity < 1) gl.enable(gl.BLEND);
      else gl.disable(gl.BLEND);
      gl.depthMask(opacity === 1);
      gl.polygonOffset(part, 4 * part); // a face lies behind its marks, and behind the cut ends of rods
      gl.uniform1f(uniform("opacity"), opacity);
      gl.drawElements(part < 2 ? gl.TRIANGLES : gl.LINES, mesh.ends[part] - start, gl.UNSIGNED_INT, 4 * start);
    }
  }

  const SHADOW = `<style>
      div { position: absolute; inset: 0; display: none; }
      canvas { width: 100%; height: 100%; cursor: grab; touch-action: none; }
      canvas:active { cursor: grabbing; }
      p { position: absolute; bottom: 0; margin: 4px 8px; font-size: 13px; color: var(--jl-muted); }
      p:has(button) { right: 0; }
      button {
        min-width: 30px; height: 30px; font: inherit; color: var(--jl-ink); background: var(--jl-paper);
        border: 1px solid var(--jl-faint); border-radius: 5px; cursor: pointer;
      }
      @media screen { .live { display: block; } .live + slot { display: none; } }
    </style><div>
      <canvas role="img" aria-label="The arrow keys turn it, plus and minus zoom, and Home puts it back."></canvas>
      <p>Drag to turn</p>
      <p><button value="-" aria-label="Zoom out">−</button> <button value="+" aria-label="Zoom in">+</button>
        <button value="Home">Turn back</button></p>
    </div><slot></slot>`;

  /** By name, since Jupyter and the calculator make a new element at each redraw. @type {Map<string, Turn>} */
  const turns = new Map();
  /** How many fine pictures in a row have been slow to paint, as they are without a graphics card. */
  let lateFrames = 0;

  class Solid extends HTMLElement {
    static observedAttributes = ["data-scene"];
    /** @type {Scene | undefined} */ scene;
    /** @type {Mesh | undefined} */ mesh;
    /** @type {Turn} */ turn = { home: [0, 0], round: 0, up: 0, zoom: 1 };
    /** @type {{from: Turn, start: number} | undefined} */ glide;
    /** @type {Map<number, Vector>} */ pointers = new Map();
    inSight = false;
    asked = 0;
    paper = "";
    /** When it last changed, and the timer of the fine picture that follows a draft. */
    pace = { changed: -Infinity, timer: 0 };

    constructor() {
      super();
      const shadow = this.attachShadow({ mode: "open" });
      shadow.innerHTML = SHADOW;
      const canvas = (this.canvas = /** @type {HTMLCanvasElement} */ (shadow.querySelector("canvas")));
      for (const button of shadow.querySelectorAll("button")) button.onclick = () => this.press(button.value);
      this.addEventListener("keydown", (event) => {
        if (event.ctrlKey || event.metaKey || event.altKey || !this.scene || !this.press(event.key)) return;
        event.preventDefault();
        event.stopPropagation(); // or the book would turn its page, and Jupyter go to another cell
      });
      canvas.onpointerdown = ({ pointerId, clientX, clientY, button }) => {
        if (button) return;
        canvas.setPointerCapture(pointerId);
        this.pointers.set(pointerId, [clientX, clientY, 0]);
      };
      canvas.onpointermove = (event) => this.drag(event);
      canvas.onpointerup = canvas.onpointercancel = ({ pointerId }) => this.pointers.delete(pointerId);
      // The wheel scrolls the page, until the reader has taken hold of the solid. A trackpad's pinch sets ctrlKey.
      const wheel = (/** @type {WheelEvent} */ event) => {
        if (!event.ctrlKey && !this.matches(":focus-within")) return;
        event.preventDefault();
        this.move(0, 0, Math.exp(-clamp(event.deltaY, -40, 40) / 250));
      };
      canvas.addEventListener("wheel", wheel, { passive: false });
      this.sight = new IntersectionObserver((entries) => {
        this.inSight = entries[entries.length - 1].isIntersecting;
        this.ask();
      });
      this.size = new ResizeObserver(() => this.ask());
      this.theme = new MutationObserver(() => this.ask());
    }

    connectedCallback() {
      this.dataset.lmSuppressShortcuts = "true";
      this.sight.observe(this);
      this.size.observe(this);
      for (const root of [document.documentElement, document.body]) {
        this.theme.observe(root, { attributeFilter: ["data-theme", "data-jp-theme-light", "class"] });
      }
      // One that takes another's place is drawn before the next paint, or its still would flash.
      if (turns.has(JSON.parse(this.dataset.scene ?? "{}").name)) {
        this.inSight = true;
        this.ask();
      }
    }

    disconnectedCallback() {
      for (const observer of [this.sight, this.size, this.theme]) observer.disconnect();
      this.inSight = false;
    }

    attributeChangedCallback() {
      if (this.scene) this.pace.changed = performance.now();
      this.scene = this.mesh = undefined;
      this.ask();
    }

    /** @param {string} key @returns {boolean} whether it is one of ours */
    press(key) {
      /** @type {Record<string, Vector>} */
      const moves = {
        ArrowLeft: [10, 0, 1], ArrowRight: [-10, 0, 1], ArrowUp: [0, -10, 1], ArrowDown: [0, 10, 1],
        "+": [0, 0, 1.25], "=": [0, 0, 1.25], "-": [0, 0, 0.8],
      };
      if (key === "Home") this.goHome();
      else if (key in moves) this.move(moves[key][0], moves[key][1], moves[key][2]);
      return key === "Home" || key in moves;
    }

    /** One pointer turns it, and two zoom. @param {PointerEvent} event */
    drag({ pointerId, clientX, clientY }) {
      const [was, now] = [this.pointers.get(pointerId), [clientX, clientY, 0]];
      if (!was) return;
      const other = [...this.pointers.values()].find((place) => place !== was);
      this.pointers.set(pointerId, now);
      if (!other) return this.move(0.45 * (was[0] - now[0]), 0.45 * (now[1] - was[1]), 1);
      const [before, after] = [was, now].map((place) => Math.hypot(...plus(place, other, -1)) || 1);
      this.move(0, 0, after / before);
    }

    /** @param {number} round @param {number} up degrees @param {number} zoom a factor */
    move(round, up, zoom) {
      const { turn } = this;
      this.glide = undefined;
      this.pace.changed = performance.now();
      turn.round = (turn.round + round) % 360;
      turn.up = clamp(turn.up + up, -90, 90);
      turn.zoom = clamp(turn.zoom * zoom, ZOOMS[0], ZOOMS[1]);
      this.ask();
    }

    goHome() {
      const atOnce = matchMedia("(prefers-reduced-motion: reduce)").matches;
      this.glide = { from: { ...this.turn }, start: atOnce ? -Infinity : performance.now() };
      this.ask();
    }

    ask() {
      if (!this.inSight || this.asked) return;
      this.asked = requestAnimationFrame(() => {
        this.asked = 0;
        this.draw();
      });
    }

    /** @returns {Scene} */
    read() {
      /** @type {Scene} */
      const scene = JSON.parse(this.dataset.scene ?? "");
      const [round, up] = scene.view;
      this.turn = turns.get(scene.name) ?? { home: scene.view, round, up, zoom: 1 };
      turns.set(scene.name, this.turn);
      if (String(this.turn.home) !== String(scene.view)) this.goHome();
      this.turn.home = scene.view;
      return scene;
    }

    glideOn() {
      if (!this.glide) return;
      const [{ from, start }, { turn }] = [this.glide, this];
      const share = (1 - Math.cos(Math.PI * Math.min((performance.now() - start) / GLIDE, 1))) / 2;
      const nearest = from.round - 360 * Math.round((from.round - turn.home[0]) / 360);
      [turn.round, turn.up, turn.zoom] = mix([nearest, from.up, from.zoom], [...turn.home, 1], share);
      this.pace.changed = performance.now();
      if (share < 1) this.ask();
      else this.glide = undefined;
    }

    /** Pixels to paint for each of the page's: extra, to smooth the edges, unless that makes a turning solid lag. */
    fineness() {
      const now = performance.now();
      clearTimeout(this.pace.timer);
      if (lateFrames > 1 && now - this.pace.changed < REST) {
        this.pace.timer = setTimeout(() => this.ask(), REST);
        return 0.75;
      }
      requestAnimationFrame(() => (lateFrames = performance.now() - now > SLOW_FRAME ? lateFrames + 1 : 0));
      return devicePixelRatio > 1.5 ? 3 : 2;
    }

    draw() {
      const [gl, pen, box] = [context(), this.canvas.getContext("2d"), this.getBoundingClientRect()];
      this.canvas.parentElement?.classList.toggle("live", Boolean(gl));
      if (!gl || !pen || !box.width) return;
      const style = getComputedStyle(this);
      const css = (/** @type {string} */ tone) => style.getPropertyValue(`--jl-${tone}`).trim();
      /** @type {Record<string, Vector>} */
      const known = {};
      /** @type {Palette} */
      const colour = (tone) => (known[tone] ??= [1, 3, 5].map((i) => parseInt(css(tone).slice(i, i + 2), 16) / 255));
      const scene = (this.scene ??= this.read());
      if (!this.mesh || this.paper !== css("paper")) this.mesh = meshOf(scene, colour);
      this.paper = css("paper");
      this.glideOn();

      const density = Math.min(devicePixelRatio, 2);
      const [width, height] = [box.width, box.height].map((size) => Math.round(size * density));
      const scale = (this.turn.zoom * Math.min(width / scene.reach[0], height / scene.reach[1])) / 2;
      const [toward, more] = [axes(this.turn), this.fineness() / density];
      const size = { width: Math.round(more * width), height: Math.round(more * height) };
      paint(gl, scene, this.mesh, colour("paper"), { ...size, scale: more * scale, axes: toward });
      if (this.canvas.width !== width || this.canvas.height !== height) Object.assign(this.canvas, { width, height });
      pen.drawImage(gl.canvas, 0, 0, width, height);

      const font = `600 ${(box.width < 500 ? 13 : 15) * density}px Helvetica, Arial, sans-serif`;
      const halo = { lineWidth: 5 * density, lineJoin: "round", strokeStyle: this.paper };
      Object.assign(pen, { font, textAlign: "center", textBaseline: "middle", ...halo });
      for (const [at, text, tone] of scene.labels) {
        const [across, up] = toward.map((axis) => scale * dot(axis, plus(at, scene.centre, -1)));
        const half = pen.measureText(text).width / 2 + 2;
        if (Math.abs(across) > width / 2) continue;
        const [x, y] = [clamp(width / 2 + across, half, width - half), height / 2 - up];
        pen.fillStyle = css(tone);
        pen.strokeText(text, x, y);
        pen.fillText(text, x, y);
      }
      // What is on the screen, for the tests and the benchmark.
      this.canvas.dataset.turn = [this.turn.round, this.turn.up, 100 * this.turn.zoom].map(Math.round).join(" ");
    }
  }

  customElements.define("jl-solid", Solid);
})();
